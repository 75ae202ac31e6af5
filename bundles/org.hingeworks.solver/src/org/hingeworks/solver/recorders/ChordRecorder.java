package org.hingeworks.solver.recorders;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.ChordMotion;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * The chord rotations of beams: the angle between each end's node and the chord of the member's
 * flexible part, about local y and z, with the sign of the moment there.
 */
final class ChordRecorder implements Recorder {

  private final Field field;
  private final List<ElementInstance> firstElements;
  private final ChordMotion[] chords;
  private final double[] deformations = new double[ChordMotion.SIZE];

  ChordRecorder(Structure structure) {
    firstElements =
        structure.elements().stream()
            .filter(element -> element.number() == 1 && element.stations().length > 1)
            .filter(
                element ->
                    element.member().corners().isEmpty() && element.member().design().length() > 0)
            .toList();
    chords =
        firstElements.stream()
            .map(element -> new ChordMotion(structure, element.member(), true))
            .toArray(ChordMotion[]::new);
    List<List<String>> rows =
        firstElements.stream()
            .flatMap(
                element ->
                    Stream.of("start", "end").map(end -> List.of(element.member().name(), end)))
            .toList();
    field = Schema.CHORD_ROTATIONS.field(structure.model().units(), rows);
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public void read(double[] values) {
    for (int m = 0; m < chords.length; m++) {
      chords[m].measure(deformations);
      for (int end = 0; end < 2 && firstElements.get(m).isPresent(); end++) {
        values[4 * m + 2 * end] = (2 * end - 1) * deformations[ChordMotion.ABOUT_Y + end];
        values[4 * m + 2 * end + 1] = (2 * end - 1) * deformations[ChordMotion.ABOUT_Z + end];
      }
    }
  }
}
