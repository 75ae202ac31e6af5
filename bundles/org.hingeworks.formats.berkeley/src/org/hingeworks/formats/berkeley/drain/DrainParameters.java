package org.hingeworks.formats.berkeley.drain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;

/** What *PARAMETERS has set so far: damping, limits of collapse and the step in time. */
final class DrainParameters {
  private final CardFrame frame;
  private final DrainNodes nodes;
  private final List<Double> betas;
  private double alphaScale = 1;
  private double betaScale = 1;
  private double[] limits = new double[4];
  private Optional<Card> steps = Optional.empty();
  private Optional<Card> errors = Optional.empty();

  DrainParameters(CardFrame frame, DrainNodes nodes, List<Double> betas) {
    this.frame = frame;
    this.nodes = nodes;
    this.betas = betas;
  }

  void read(Card card) {
    switch (DrainBlock.code(card, "VS", "VE", "DT", "C", "F", "E", "OS", "OD", "OU", "DC", "DA")) {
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
      case "DT" -> steps = Optional.of(card);
      case "DA" -> errors = Optional.of(card);
      case "C" ->
          limits =
              new double[] {
                card.real(2, 10), card.real(11, 20), card.real(21, 30), card.real(31, 40)
              };
      default ->
          frame.sketch.warnOnce(
              card,
              "The cards for events, corrections, element parameters and output intervals"
                  + " change nothing: every step is iterated to equilibrium, and recorded.");
    }
  }

  double constantStep() {
    return steps.isPresent() ? steps.get().real(3, 10, 1) : 1;
  }

  /**
   * Lets the step follow the deck's tolerances, if it has any. Its static error is the mean over
   * the step, which is two thirds of that at the middle.
   */
  void varyStep(AnalysisDefinition history) {
    errors
        .filter(card -> card.real(6, 15) > 0 || card.real(16, 25) > 0)
        .ifPresent(card -> varyStep(history, card));
  }

  private void varyStep(AnalysisDefinition history, Card card) {
    double shrink = card.real(26, 35, 0.5);
    double lower = 0.9 * shrink * shrink;
    Setting midstep = frame.sketch.at(Sketch.phrase(history, "midstep"), card.location());
    Sketch.setGiven(midstep, "error", 1.5 * card.real(6, 15));
    Sketch.setGiven(midstep, "lower", 1.5 * card.real(36, 45, lower * card.real(6, 15)));
    Sketch.setGiven(midstep, "impulse", card.real(16, 25));
    Sketch.setGiven(midstep, "lowerImpulse", card.real(46, 55, lower * card.real(16, 25)));
    Sketch.setGiven(midstep, "maximum", 1.5 * card.real(71, 80));
    Sketch.setGiven(midstep, "shrink", card.real(26, 35));
    Sketch.setGiven(midstep, "grow", card.real(61, 70));
    Sketch.setGiven(midstep, "calm", card.count(56, 60));
    steps.ifPresent(
        given -> {
          Sketch.setGiven(history, "step", given.real(11, 20));
          Sketch.setGiven(midstep, "shortest", given.real(31, 40));
          Sketch.setGiven(midstep, "longest", given.real(21, 30));
        });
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
