package org.hingeworks.formats.berkeley.drain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Signal;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;

/** The dynamic segments of DRAIN-2DX. One that resumes another makes that longer. */
final class DrainHistories {
  private static final int USUAL_MOST_STEPS = 1000;

  private final CardFrame frame;
  private final Sketch sketch;
  private final DrainNodes nodes;
  private final DrainLibrary library;
  private final DrainSegments segments;
  private final DrainParameters parameters;

  /** The last history. Its step is 0 if the deck lets that vary. */
  private @Nullable AnalysisDefinition last;

  private double step;
  private double duration;

  DrainHistories(
      CardFrame frame,
      DrainNodes nodes,
      DrainLibrary library,
      DrainSegments segments,
      DrainParameters parameters) {
    this.frame = frame;
    this.nodes = nodes;
    this.library = library;
    this.segments = segments;
    this.parameters = parameters;
    sketch = frame.sketch;
  }

  void start(DrainBlock block) {
    Card control = block.cards().next("the control card of a dynamic segment");
    AnalysisDefinition history = segments.segment(block, "history");
    last = history;
    step = step(control);
    duration = length(control, step);
    switch (block.name()) {
      case "*ACCN" -> block.rest().forEach(card -> shake(history, card, control));
      case "*VELN" -> push(history, block.rest(), control);
      default -> drive(history, block);
    }
    parameters.limitAndDamp(history, control);
    time(history, control);
  }

  private double step(Card control) {
    return control.code(16, 20, 2) == 2 ? 0 : control.real(21, 30, parameters.constantStep());
  }

  private double length(Card control, double own) {
    int most = control.whole(11, 15, USUAL_MOST_STEPS);
    if (own > 0 && most * own < control.real(1, 10) * (1 - 1e-9)) {
      sketch.problems.warning(
          control,
          "The limit of "
              + most
              + " steps ends this segment early, as it would in DRAIN-2DX. Raise it in"
              + " columns 11-15.");
      return most * own;
    }
    return control.real(1, 10);
  }

  private void time(AnalysisDefinition history, Card control) {
    history
        .getSettings()
        .removeIf(setting -> List.of("step", "midstep", "duration").contains(setting.getName()));
    if (step == 0) {
      parameters.varyStep(history);
    } else {
      sketch.at(Sketch.set(history, "step", step), control.location());
    }
    sketch.at(Sketch.set(history, "duration", duration), control.location());
  }

  void resume(DrainBlock block) {
    Card control = block.cards().next("the control card of a dynamic segment");
    AnalysisDefinition history = last;
    if (history == null
        || !segments.state().equals(Optional.of(history.getName()))
        || !history.getName().regionMatches(true, 0, block.name(), 1, 3)) {
      throw block.separator().refuse("the segment before must be a dynamic one of the same sort.");
    }
    double own = control.code(16, 20, 2) == 0 ? step : step(control);
    if (!segments.modal.isEmpty() && (step == 0 || own != step)) {
      throw control.refuse(
          "modes between two parts of a history need one constant step in both. Give it.");
    }
    segments.modal.forEach(modes -> modes.setStep(Sketch.number(Math.rint(duration / step))));
    segments.extend();
    duration += length(control, own);
    step = step == 0 || own == 0 ? step + own : Math.min(step, own);
    time(history, control);
  }

  private void shake(AnalysisDefinition history, Card card, Card control) {
    Direction direction = DrainNodes.direction(card, 1);
    Setting ground =
        library
            .accelerations
            .get(card, 7, 10)
            .stretched(card.real(21, 30, 1))
            .ground(
                sketch,
                history,
                direction,
                DrainNodes.sign(direction) * card.real(11, 20, 1),
                0,
                List.of());
    sketch.at(ground, card.location());
    if (!direction.isTranslation()) {
      Syntax.set(
          ground,
          "centre",
          Sketch.vector(new Vector3(control.real(31, 40), 0, control.real(41, 50))));
    }
  }

  private void push(AnalysisDefinition history, List<Card> cards, Card control) {
    Map<Integer, Vector3> sums = new TreeMap<>();
    for (Card card : cards) {
      library
          .velocities
          .get(card, 2, 5)
          .forEach(
              (node, velocity) ->
                  sums.merge(node, velocity.times(card.real(6, 15, 1)), Vector3::plus));
    }
    Map<Vector3, List<Integer>> groups = new LinkedHashMap<>();
    sums.forEach(
        (node, velocity) -> groups.computeIfAbsent(velocity, key -> new ArrayList<>()).add(node));
    groups.forEach(
        (velocity, group) -> {
          Setting initial = Sketch.phrase(history, "initial");
          Sketch.names(initial, "nodes", frame.nodes(group, control));
          Syntax.set(
              initial, "velocity", Sketch.vector(new Vector3(velocity.x(), 0, velocity.y())));
          if (velocity.z() != 0) {
            Syntax.set(initial, "spin", Sketch.vector(new Vector3(0, -velocity.z(), 0)));
          }
        });
    if (control.real(31, 40) != 0) {
      Sketch.set(history, "energy", control.real(31, 40));
    }
  }

  /** R cards apply records, and D cards give the freedoms that those move or load. */
  private void drive(AnalysisDefinition history, DrainBlock block) {
    boolean moves = block.name().equals("*DISN");
    List<Card> applied = new ArrayList<>();
    for (Card card : block.rest()) {
      if (DrainBlock.code(card, "R", "D").equals("R")) {
        applied.add(card);
        continue;
      }
      Card use = card.pick(2, 5, applied);
      Signal signal =
          (moves ? library.displacements : library.forces)
              .get(use, 7, 10)
              .stretched(use.real(11, 20, 1));
      Direction direction = DrainNodes.direction(card, 10);
      double factor = DrainNodes.sign(direction) * card.real(11, 20, 1) * use.real(21, 30, 1);
      List<Reference> chosen = frame.nodes(nodes.sequence(card, 21), card);
      if (moves) {
        sketch.at(
            signal.ground(sketch, history, direction, factor, use.real(31, 40), chosen),
            card.location());
      } else {
        int index = sketch.count("Force");
        sketch.forces(
            sketch.load("Force", card, index),
            () -> chosen,
            card,
            IntStream.range(0, 6).mapToDouble(i -> i == direction.ordinal() ? 1 : 0).toArray());
        signal.vary(sketch, history, Syntax.reference("Force", index), factor, use.real(31, 40));
      }
    }
  }
}
