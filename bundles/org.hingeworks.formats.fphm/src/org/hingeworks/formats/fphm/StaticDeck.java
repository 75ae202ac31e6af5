package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.quantity;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Expression;

/** A deck of FPHM: a frame, then incremental loads and their control. */
final class StaticDeck {
  static final String INCREMENTAL = "Incremental";

  /**
   * The manual's increment for "choose one". We then take this many steps to the largest target.
   */
  private static final double AUTOMATIC = 1e-8;

  private static final int AUTOMATIC_STEPS = 400;

  final FrameBuilder builder;
  final List<DeckFrame.Force> increments;

  /** The controlled flexibility number and its increment. */
  final List<InputValue> control;

  final List<InputValue> targets;
  final List<Flexibility> outputs;
  private final ModelDraft draft;

  /** Reads the deck, and drafts its model. */
  StaticDeck(ListInput input, ModelDraft draft) {
    this.draft = draft;
    DeckFrame frame = new DeckFrame(input, draft.problems);
    increments = frame.readLoads("the incremental loads");
    control =
        DeckFrame.numbers(
            DeckFrame.block(input, 2, "the controlled flexibility number and its increment"));
    int count =
        DeckFrame.block(input, 1, "the number of unloading points")
            .get(0)
            .whole(increments.isEmpty() ? 0 : 1, DeckFrame.MOST);
    targets = DeckFrame.numbers(input.read(count, "the displacements at the unloading points"));
    // Without incremental loads the manual leaves these numbers free.
    int nodes = increments.isEmpty() ? Integer.MAX_VALUE : frame.nodes.size();
    outputs =
        DeckFrame.block(input, 10, "the five pairs of flexibility numbers for output").stream()
            .map(item -> Flexibility.of(item, nodes, true))
            .toList();
    frame.readFractures();
    builder = new FrameBuilder(frame, draft);
    Optional<String> initial = builder.build(!increments.isEmpty());
    if (!increments.isEmpty()) {
      builder.load(INCREMENTAL, increments);
      addPushover(initial, Flexibility.of(control.get(0), nodes, false));
    }
  }

  private void addPushover(Optional<String> after, Flexibility freedom) {
    AnalysisDefinition push =
        draft.analysis(INCREMENTAL, "pushover", after, control.get(0).location());
    DoubleFunction<Expression> movement =
        value -> freedom.direction().isTranslation() ? number(value) : quantity(value, "rad");
    set(push, "apply", reference(INCREMENTAL));
    set(push, "control", ModelDraft.node(freedom.node())).setDirection(freedom.direction().word());
    Expression[] points =
        targets.stream().map(t -> movement.apply(t.number())).toArray(Expression[]::new);
    draft.at(set(push, "to", points), targets.get(0).location());
    double increment = Math.abs(control.get(1).number());
    if (increment > AUTOMATIC) {
      set(push, "step", movement.apply(increment));
    } else {
      set(push, "steps", number(AUTOMATIC_STEPS));
    }
    set(push, "origin", reference("unloaded"));
  }
}
