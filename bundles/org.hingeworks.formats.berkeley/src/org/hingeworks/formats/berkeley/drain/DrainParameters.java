package org.hingeworks.formats.berkeley.drain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.Frame;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;

/** What *PARAMETERS has set so far: damping, limits of collapse and the step in time. */
final class DrainParameters {
  private final Frame frame;
  private final DrainNodes nodes;
  private final List<Double> betas;
  private double alphaScale = 1;
  private double betaScale = 1;
  private double[] limits = new double[4];
  double step = 1;

  DrainParameters(Frame frame, DrainNodes nodes, List<Double> betas) {
    this.frame = frame;
    this.nodes = nodes;
    this.betas = betas;
  }

  void read(Card card) {
    switch (Block.code(card, "VS", "VE", "DT", "C", "F", "E", "OS", "OD", "OU", "DC", "DA")) {
      case "VS" -> {
        alphaScale = card.text(11, 20).isEmpty() ? 1 : card.real(11, 20);
        betaScale = card.text(21, 30).isEmpty() ? 1 : card.real(21, 30);
      }
      case "VE" -> {
        int group = card.code(6, 10, betas.size());
        IntStream.range(0, betas.size())
            .filter(i -> group == 0 || i == group - 1)
            .forEach(i -> betas.set(i, card.real(11, 20)));
      }
      case "DT" -> step = card.real(3, 10, 1);
      case "C" ->
          limits =
              new double[] {
                card.real(2, 10), card.real(11, 20), card.real(21, 30), card.real(31, 40)
              };
      default ->
          frame.sketch.warnOnce(
              card,
              "The cards for events, tolerances, element parameters and output intervals"
                  + " change nothing: every step is iterated to equilibrium, and recorded.");
    }
  }

  void limitStatic(AnalysisDefinition analysis) {
    if (limits[0] > 0 || limits[1] > 0) {
      Sketch.collapse(analysis, limits[0], limits[1]);
    }
  }

  void limitAndDamp(AnalysisDefinition history, Card card) {
    Map<String, List<Integer>> byAlpha = new TreeMap<>(Map.of());
    nodes.damped.forEach(
        (node, sums) ->
            byAlpha
                .computeIfAbsent(
                    Numbers.rounded(alphaScale * sums[1] / sums[0], 10), key -> new ArrayList<>())
                .add(node));
    byAlpha.forEach(
        (alpha, group) -> {
          Setting damping = Sketch.phrase(history, "damping");
          Sketch.set(damping, "a0", Numbers.parse(alpha));
          if (byAlpha.size() > 1) {
            Sketch.names(damping, "nodes", frame.nodes(group, card));
          }
        });
    for (double beta : new TreeSet<>(betas)) {
      List<Reference> groups =
          IntStream.range(0, betas.size())
              .filter(i -> betas.get(i) == beta)
              .mapToObj(i -> Sketch.all("E", i + 1))
              .toList();
      Sketch.dampStiffness(
          history, betaScale * beta, "whole", groups.size() == betas.size() ? List.of() : groups);
    }
    Sketch.collapse(history, limits[2], limits[3]);
  }
}
