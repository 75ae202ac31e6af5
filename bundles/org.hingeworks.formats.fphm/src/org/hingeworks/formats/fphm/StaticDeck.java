package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.quantity;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.core.text.ListInput.Item;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.results.Attachment;

/** A deck of FPHM: a frame, then incremental loads and their control. */
final class StaticDeck {
  static final String INCREMENTAL = "Incremental";

  /**
   * The manual's increment for "choose one". We then take this many steps to the largest target.
   */
  private static final double AUTOMATIC = 1e-8;

  private static final int AUTOMATIC_STEPS = 400;

  private final ListInput input;
  private final ModelDraft draft;

  StaticDeck(ListInput input, ModelDraft draft) {
    this.input = input;
    this.draft = draft;
  }

  Attachment read() {
    DeckFrame frame = new DeckFrame(input, draft);
    List<DeckFrame.Force> increments = frame.readLoads("the incremental loads");
    List<Item> control =
        DeckFrame.block(input, 2, "the controlled flexibility number and its increment");
    int count =
        DeckFrame.block(input, 1, "the number of unloading points")
            .get(0)
            .whole(increments.isEmpty() ? 0 : 1, DeckFrame.MOST);
    List<Item> targets = input.read(count, "the displacements at the unloading points");
    List<Item> pairs =
        DeckFrame.block(input, 10, "the five pairs of flexibility numbers for output");
    FrameBuilder builder = new FrameBuilder(frame, draft);
    Optional<String> initial = builder.build();
    int freedoms = increments.isEmpty() ? Integer.MAX_VALUE : 7 * frame.nodes.size();
    if (!increments.isEmpty()) {
      builder.load(INCREMENTAL, increments);
      addPushover(
          initial,
          flexibility(control.get(0), control.get(0).whole(1, freedoms)),
          control,
          targets);
    }
    List<LoadCurves.Flexibility> outputs =
        pairs.stream().map(item -> flexibility(item, item.whole(-freedoms, freedoms))).toList();
    return new LoadCurves(outputs, frame.initialLoads, increments, initial);
  }

  private LoadCurves.Flexibility flexibility(Item item, int number) {
    if (number == 0) {
      throw item.refuse("flexibility numbers start at 1.");
    }
    LoadCurves.Flexibility flexibility = new LoadCurves.Flexibility(number);
    if (flexibility.direction() == Direction.WARP) {
      draft.unsupported(item, "warping as a control or an output");
    }
    return flexibility;
  }

  private void addPushover(
      Optional<String> after,
      LoadCurves.Flexibility freedom,
      List<Item> control,
      List<Item> targets) {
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
