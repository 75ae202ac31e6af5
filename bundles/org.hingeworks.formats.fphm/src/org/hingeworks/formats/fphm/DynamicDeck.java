package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.core.text.ListInput.Item;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.results.Attachment;

/**
 * A deck of FPHM-D: masses, damping, motion and storeys, then the frame for damping and the frame.
 */
final class DynamicDeck {
  static final String RESPONSE = "Response";

  private static final Map<String, List<String>> AXES =
      Map.of(
          "X",
          List.of("x"),
          "Y",
          List.of("y"),
          "B",
          List.of("x", "y"),
          "T",
          List.of("x", "y", "z"));

  private final ListInput input;
  private final ModelDraft draft;

  DynamicDeck(ListInput input, ModelDraft draft) {
    this.input = input;
    this.draft = draft;
  }

  Attachment read() {
    int count = DeckFrame.block(input, 1, "the number of masses").get(0).whole(1, DeckFrame.MOST);
    List<List<Item>> nodes = DeckFrame.numbered(input, count, 2, "a mass and its node");
    List<List<Item>> masses = DeckFrame.numbered(input, count, 2, "a mass and its magnitude");
    Item letter = DeckFrame.block(input, 1, "the direction of vibration").get(0);
    List<String> axes = AXES.get(letter.text().toUpperCase(Locale.ROOT));
    if (axes == null) {
      throw letter.refuse("'" + letter.text() + "' is unknown. Use 'X', 'Y', 'B' or 'T'.");
    }
    List<Item> damping = DeckFrame.block(input, 4, "the two frequencies and damping constants");
    refuseInitialMotion(count);
    List<Item> motion =
        DeckFrame.block(input, 5, "the peak accelerations, time increment and range");
    int storeys =
        DeckFrame.block(input, 1, "the number of storeys").get(0).whole(1, DeckFrame.MOST);
    List<List<Item>> members =
        DeckFrame.numbered(input, storeys, 5, "a storey and its four masses");
    List<List<Item>> heights = DeckFrame.numbered(input, storeys, 2, "a storey and its height");
    List<List<Item>> weights = DeckFrame.numbered(input, storeys, 2, "a storey and its mass");
    List<Item> printed = DeckFrame.block(input, 5, "the five storeys for output");
    DeckFrame frame = readFrames();
    Optional<String> initial = new FrameBuilder(frame, draft).build();
    for (int i = 0; i < count; i++) {
      Mass mass = draft.add(FACTORY.createMass(), masses.get(i).get(1).location());
      mass.getNodes().add(ModelDraft.node(frame.node(nodes.get(i).get(1))));
      mass.setValue(draft.value(masses.get(i).get(1)));
      mass.getDirections().addAll(axes);
    }
    addDamping(addHistory(initial, axes, motion), damping);
    List<StoreyHistories.Storey> all = new ArrayList<>();
    for (int s = 0; s < storeys; s++) {
      Stream<Item> own =
          members.get(s).stream().skip(1).map(m -> nodes.get(m.whole(1, count) - 1).get(1));
      all.add(
          new StoreyHistories.Storey(
              own.map(node -> ModelDraft.nodeName(frame.node(node))).toList(),
              positive(heights.get(s).get(1)),
              positive(weights.get(s).get(1))));
    }
    return new StoreyHistories(all, printed.stream().map(item -> item.whole(1, storeys)).toList());
  }

  private static double positive(Item item) {
    if (item.number() <= 0) {
      throw item.refuse("it must be above 0.");
    }
    return item.number();
  }

  private void refuseInitialMotion(int masses) {
    for (String what : List.of("displacements", "velocities", "accelerations")) {
      for (String axis : List.of("X", "Y", "Z")) {
        DeckFrame.block(input, masses, "the initial " + what + " along " + axis).stream()
            .filter(item -> item.number() != 0)
            .findFirst()
            .ifPresent(item -> draft.unsupported(item, "initial " + what + " other than 0"));
      }
    }
  }

  /** Our damping comes from the frame itself with undivided members, so the two must agree. */
  private DeckFrame readFrames() {
    DeckFrame forDamping = new DeckFrame(input, draft);
    DeckFrame frame = new DeckFrame(input, draft);
    if (!forDamping.elasticData().equals(frame.elasticData())) {
      draft.problems.error(
          frame.remodeling.location(),
          "Hingeworks cannot take the damping from another frame. Give this one the nodes,"
              + " elements and sections of the first.");
    }
    return frame;
  }

  private AnalysisDefinition addHistory(
      Optional<String> after, List<String> axes, List<Item> motion) {

    AnalysisDefinition holder = FACTORY.createAnalysisDefinition();
    for (Direction direction : Direction.TRANSLATIONS) {
      Item peak = motion.get(direction.ordinal());
      String axis = direction.word();
      if (peak.number() != 0 && !axes.contains(axis)) {
        draft.problems.warning(
            peak.location(),
            "The direction of vibration leaves out " + axis + ", so this peak has no effect.");
      } else if (peak.number() != 0) {
        draft
            .add(named(FACTORY.createRecordDefinition(), direction.name()), peak.location())
            .setFile(axis + ".acc");
        draft
            .at(set(holder, "ground", reference(direction.name())), peak.location())
            .setDirection(axis);
        set(holder, "peak", draft.value(peak));
      }
    }
    if (holder.getSettings().isEmpty()) {
      draft.unsupported(motion.get(0), "a vibration without ground motion");
    }
    AnalysisDefinition history =
        draft.analysis(RESPONSE, "history", after, motion.get(3).location());
    history.getSettings().addAll(holder.getSettings());
    set(history, "step", draft.value(motion.get(3)));
    set(history, "duration", draft.value(motion.get(4)));
    return history;
  }

  /**
   * The sign of h2 chooses the form: Rayleigh if positive, by mass if 0, by stiffness if negative.
   */
  private void addDamping(AnalysisDefinition history, List<Item> data) {
    double second = data.get(3).number();
    draft.at(set(history, "damping"), data.get(0).location());
    if (second > 0) {
      set(history, "rayleigh", draft.value(data.get(2)), draft.value(data.get(3)));
      set(history, "frequencies", draft.value(data.get(0)), draft.value(data.get(1)));
    } else if (data.get(2).number() == 0) {
      set(history, "a0", number(0));
    } else {
      set(history, second == 0 ? "mass" : "stiffness", draft.value(data.get(2)));
      set(history, "frequencies", draft.value(data.get(0)));
    }
    set(history, "matrix", reference("masses"));
  }
}
