package org.hingeworks.formats.fphm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.results.RunReader;
import org.hingeworks.results.Schema;

/**
 * The storeys of a dynamic deck, step by step. A storey's force is minus the mass times the
 * absolute acceleration of it and of all above it, so it includes damping. Displacements count from
 * the frame under its initial loads. As in the manual, all is 0 along an axis that does not
 * vibrate.
 */
final class StoreyResponse {
  /** The quantities of a storey, each along three axes. */
  static final List<String> QUANTITIES =
      List.of("DISPLACEMENTS", "DRIFT ANGLES", "ACCELERATIONS", "SHEAR FORCES");

  private static final int MOVED = 0;
  private static final int DRIFT = 1;
  private static final int SHAKEN = 2;
  private static final int FORCE = 3;

  /** The largest sizes so far, by quantity, axis and storey. */
  final double[][][] peaks;

  private final double[][][] present;
  private final DynamicDeck deck;
  private final FrameStates states;
  private final RunReader.Stored accelerations;
  private final ToDoubleBiFunction<Integer, Direction> atRest;
  private final Map<String, Integer> rows = new HashMap<>();

  StoreyResponse(DynamicDeck deck, RunReader run, FrameStates states) {
    this.deck = deck;
    this.states = states;
    accelerations = run.find(DynamicDeck.RESPONSE, Schema.ACCELERATIONS.id()).orElseThrow();
    accelerations.field().rows().forEach(keys -> rows.put(keys.get(0), rows.size()));
    int loaded = run.lastStep(FrameBuilder.INITIAL);
    atRest =
        loaded < 0
            ? (node, direction) -> 0
            : new FrameStates(run, FrameBuilder.INITIAL, deck.builder.frame).motionAt(loaded);
    present = new double[QUANTITIES.size()][3][deck.storeys.size()];
    peaks = new double[QUANTITIES.size()][3][deck.storeys.size()];
  }

  void moveTo(int step) {
    var moved = states.motionAt(step);
    double[] shaken = accelerations.at(step);
    for (String word : deck.axes) {
      int axis = "xyz".indexOf(word);
      Direction direction = Direction.ALL.get(axis);
      for (int s = 0; s < deck.storeys.size(); s++) {
        present[MOVED][axis][s] =
            mean(
                s,
                node ->
                    moved.applyAsDouble(node, direction) - atRest.applyAsDouble(node, direction));
        present[SHAKEN][axis][s] =
            mean(
                s,
                node ->
                    accelerations
                        .field()
                        .shown(
                            rows.getOrDefault(ModelDraft.nodeName(node), 0)
                                    * accelerations.field().columns().size()
                                + axis,
                            shaken));
        present[DRIFT][axis][s] =
            relative(axis, s) / (direction == Direction.Z ? 1 : deck.storeys.get(s).height());
      }
      double force = 0;
      for (int s = deck.storeys.size() - 1; s >= 0; s--) {
        force -= deck.storeys.get(s).mass() * present[SHAKEN][axis][s];
        present[FORCE][axis][s] = force;
        for (int q = 0; q < peaks.length; q++) {
          peaks[q][axis][s] = Math.max(peaks[q][axis][s], Math.abs(present[q][axis][s]));
        }
      }
    }
  }

  private double mean(int storey, IntToDoubleFunction ofNode) {
    double sum = 0;
    for (int mass : deck.storeys.get(storey).masses()) {
      sum += ofNode.applyAsDouble(deck.nodeOf(mass));
    }
    return sum / deck.storeys.get(storey).masses().size();
  }

  /** Returns how far a storey, counted from 0, has moved from the one below it. */
  double relative(int axis, int storey) {
    return present[MOVED][axis][storey] - (storey == 0 ? 0 : present[MOVED][axis][storey - 1]);
  }

  static String headings(List<Integer> storeys) {
    return "TIME"
        + storeys.stream()
            .map(
                number ->
                    " *-F-X *-DRIFT-X *-F-Y *-DRIFT-Y *-F-Z *-DISP-Z".replace("*", "" + number))
            .collect(Collectors.joining());
  }

  /** Returns force and drift along each axis. Along Z the drift is a displacement, not an angle. */
  double[] columns(List<Integer> storeys) {
    double[] columns = new double[6 * storeys.size()];
    Arrays.setAll(
        columns, i -> present[i % 2 == 0 ? FORCE : DRIFT][i % 6 / 2][storeys.get(i / 6) - 1]);
    return columns;
  }
}
