package org.hingeworks.formats.fphm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.results.Attachment;
import org.hingeworks.results.Field;
import org.hingeworks.results.RunReader;

/** Writes s7.txt: five pairs of total load and displacement, in the deck's units. */
record LoadCurves(
    List<Flexibility> outputs,
    List<DeckFrame.Force> initialLoads,
    List<DeckFrame.Force> increments,
    Optional<String> initial)
    implements Attachment {

  /** A freedom by its number, seven to a node. A negative number inverts the output. */
  record Flexibility(int number) {
    int node() {
      return (Math.abs(number) - 1) / 7 + 1;
    }

    Direction direction() {
      return Direction.ALL.get((Math.abs(number) - 1) % 7);
    }

    double loadAmong(List<DeckFrame.Force> forces) {
      return forces.stream()
          .filter(force -> force.node() == node() && force.direction() == direction())
          .mapToDouble(force -> force.value().number())
          .sum();
    }
  }

  @Override
  public void write(RunReader run, Path folder) throws IOException {
    List<String> headings = new ArrayList<>();
    outputs.forEach(
        output -> headings.add((headings.size() % 2 == 0 ? "L(" : "D(") + output.number() + ")"));
    try (ColumnFile file = new ColumnFile(folder.resolve("s7.txt"), headings)) {
      file.add(new double[outputs.size()]);
      if (run.lastStep(StaticDeck.INCREMENTAL) >= 0) {
        addSteps(run, StaticDeck.INCREMENTAL, 0, file);
      } else if (initial.isPresent()) {
        addSteps(run, initial.get(), run.lastStep(initial.get()), file);
      }
    }
  }

  private void addSteps(RunReader run, String analysis, int first, ColumnFile file)
      throws IOException {
    RunReader.Stored curve = run.find(analysis, "curve").orElseThrow();
    RunReader.Stored motion = run.find(analysis, "displacements").orElseThrow();
    boolean incremental = analysis.equals(StaticDeck.INCREMENTAL);
    double[] constant =
        outputs.stream().mapToDouble(o -> incremental ? o.loadAmong(initialLoads) : 0).toArray();
    double[] growing =
        outputs.stream()
            .mapToDouble(o -> o.loadAmong(incremental ? increments : initialLoads))
            .toArray();
    int[] places = outputs.stream().mapToInt(output -> place(motion.field(), output)).toArray();
    int factorAt = curve.field().indexOf("load_factor");
    for (int step = first, last = run.lastStep(analysis); step <= last; step++) {
      double factor = curve.at(step)[factorAt];
      double[] moved = motion.at(step);
      double[] row = new double[outputs.size()];
      for (int i = 0; i < row.length; i += 2) {
        row[i] = constant[i] + factor * growing[i];
        row[i + 1] = places[i + 1] < 0 ? 0 : motion.field().shown(places[i + 1], moved);
      }
      Arrays.setAll(row, i -> Math.signum(outputs.get(i).number()) * row[i]);
      file.add(row);
    }
  }

  /** A fixed node without elements is not in the results. */
  private static int place(Field motion, Flexibility output) {
    String node = ModelDraft.nodeName(output.node());
    return motion.rows().contains(List.of(node))
        ? motion.indexOf(output.direction().word(), node)
        : -1;
  }
}
