package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;
import static org.hingeworks.model.Syntax.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.core.text.ListInput;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.Setting;

/**
 * A deck of FPHM-D: masses, damping, motion and storeys, then the frame for damping and the frame.
 */
final class DynamicDeck {
  static final String RESPONSE = "Response";
  private static final List<String> INITIAL_MOTIONS =
      List.of("displacements", "velocities", "accelerations");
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

  /** A storey moves as the mean of four masses. Its height is in mm, and its mass in tonnes. */
  record Storey(List<Integer> masses, double height, double mass) {}

  final List<InputValue> massNodes;
  final List<InputValue> masses;
  final List<String> axes;

  /** Two frequencies and two damping constants. */
  final List<InputValue> damping;

  /** Displacements along X, Y and Z, then velocities, then accelerations: each for every mass. */
  final List<List<InputValue>> initialMotion = new ArrayList<>();

  /** Three peak accelerations, the time increment and the range. */
  final List<InputValue> motion;

  final List<Storey> storeys = new ArrayList<>();
  final List<Integer> printed;
  final DeckFrame dampingFrame;
  final FrameBuilder builder;
  private final ModelDraft draft;

  /** Reads the deck, and drafts its model. */
  DynamicDeck(ListInput input, ModelDraft draft) {
    this.draft = draft;
    int count = DeckFrame.block(input, 1, "the number of masses").get(0).whole(1, DeckFrame.MOST);
    massNodes = column(input, count, "a mass and its node");
    masses = column(input, count, "a mass and its magnitude");
    InputValue letter = DeckFrame.block(input, 1, "the direction of vibration").get(0);
    axes = AXES.getOrDefault(letter.text().toUpperCase(Locale.ROOT), List.of());
    if (axes.isEmpty()) {
      throw letter.refuse("'" + letter.text() + "' is unknown. Use 'X', 'Y', 'B' or 'T'.");
    }
    damping =
        DeckFrame.numbers(DeckFrame.block(input, 4, "the two frequencies and damping constants"));
    for (int i = 0; i < 9; i++) {
      initialMotion.add(
          DeckFrame.numbers(
              DeckFrame.block(
                  input,
                  count,
                  "the initial "
                      + INITIAL_MOTIONS.get(i / 3)
                      + " along "
                      + Direction.ALL.get(i % 3))));
    }
    motion =
        DeckFrame.numbers(
            DeckFrame.block(input, 5, "the peak accelerations, time increment and range"));
    readStoreys(input, count);
    printed =
        DeckFrame.block(input, 5, "the five storeys for output").stream()
            .map(item -> item.whole(1, storeys.size()))
            .toList();
    dampingFrame = new DeckFrame(input, draft.problems);
    DeckFrame frame = new DeckFrame(input, draft.problems);
    frame.readFractures();
    builder = new FrameBuilder(frame, draft);
    Optional<String> initial = builder.build(true);
    addMasses(frame);
    AnalysisDefinition history =
        draft.analysis(RESPONSE, "history", initial, motion.get(3).location());
    addGround(history);
    addInitialMotion(history);
    draft.setting(history, "step", motion.get(3));
    draft.setting(history, "duration", motion.get(4));
    addDamping(history);
  }

  private static List<InputValue> column(ListInput input, int lines, String meaning) {
    return DeckFrame.numbered(input, lines, 2, meaning).stream().map(row -> row.get(1)).toList();
  }

  private void readStoreys(ListInput input, int massCount) {
    int count = DeckFrame.block(input, 1, "the number of storeys").get(0).whole(1, DeckFrame.MOST);
    List<List<InputValue>> members =
        DeckFrame.numbered(input, count, 5, "a storey and its four masses");
    List<InputValue> heights = column(input, count, "a storey and its height");
    List<InputValue> weights = column(input, count, "a storey and its mass");
    for (int s = 0; s < count; s++) {
      storeys.add(
          new Storey(
              members.get(s).stream().skip(1).map(item -> item.whole(1, massCount)).toList(),
              positive(heights.get(s)),
              positive(weights.get(s))));
    }
  }

  private static double positive(InputValue item) {
    if (item.number() <= 0) {
      throw item.refuse("it must be above 0.");
    }
    return item.number();
  }

  /** Returns the node of a mass, which counts from 1. */
  int nodeOf(int mass) {
    return (int) massNodes.get(mass - 1).number();
  }

  /** Equal masses share a statement. */
  private void addMasses(DeckFrame frame) {
    Set<Integer> seen = new HashSet<>();
    Map<Double, Mass> statements = new HashMap<>();
    for (int i = 0; i < masses.size(); i++) {
      InputValue value = masses.get(i);
      if (!seen.add(frame.node(massNodes.get(i)))) {
        throw massNodes.get(i).refuse("this node has a mass already. Add the two up.");
      }
      statements
          .computeIfAbsent(
              positive(value),
              key -> {
                Mass mass = draft.add(FACTORY.createMass(), value.location());
                mass.setValue(draft.value(value));
                mass.getDirections().addAll(axes);
                return mass;
              })
          .getNodes()
          .add(draft.at(ModelDraft.node(nodeOf(i + 1)), massNodes.get(i).location()));
    }
  }

  /** Returns whether a value acts, and warns if it is given along an axis that does not vibrate. */
  private boolean acts(InputValue value, Direction direction) {
    if (value.number() != 0 && !axes.contains(direction.word())) {
      draft.problems.warning(
          value.location(),
          "The direction of vibration leaves out "
              + direction.word()
              + ", so this value has no effect.");
      return false;
    }
    return value.number() != 0;
  }

  private void addGround(AnalysisDefinition history) {
    for (Direction direction : Direction.TRANSLATIONS) {
      InputValue peak = motion.get(direction.ordinal());
      if (acts(peak, direction)) {
        draft
            .add(named(FACTORY.createRecordDefinition(), direction.name()), peak.location())
            .setFile(direction.word() + ".acc");
        Setting ground =
            draft.at(set(history, "ground", reference(direction.name())), peak.location());
        ground.setDirection(direction.word());
        draft.setting(ground, "peak", peak);
      }
    }
  }

  /**
   * Masses that start alike share a phrase. Zeros count once any mass has another value: so
   * accelerations that are all 0 are left to follow from equilibrium.
   */
  private void addInitialMotion(AnalysisDefinition history) {
    for (int sort = 0; sort < 3; sort++) {
      Map<Vector3, List<Integer>> groups = new LinkedHashMap<>();
      for (int mass = 0; mass < masses.size(); mass++) {
        double[] parts = new double[3];
        for (Direction direction : Direction.TRANSLATIONS) {
          InputValue value = initialMotion.get(3 * sort + direction.ordinal()).get(mass);
          parts[direction.ordinal()] = acts(value, direction) ? value.number() : 0;
        }
        groups
            .computeIfAbsent(new Vector3(parts[0], parts[1], parts[2]), key -> new ArrayList<>())
            .add(mass);
      }
      int own = sort;
      if (!groups.keySet().equals(Set.of(Vector3.ZERO))) {
        groups.forEach(
            (value, group) -> {
              Setting initial =
                  draft.at(
                      set(history, "initial"),
                      initialMotion.get(3 * own).get(group.get(0)).location());
              set(
                  initial,
                  "nodes",
                  group.stream()
                      .map(mass -> ModelDraft.node(nodeOf(mass + 1)))
                      .toArray(Expression[]::new));
              set(
                  initial,
                  List.of("displacement", "velocity", "acceleration").get(own),
                  vector(value.x(), value.y(), value.z()));
            });
      }
    }
  }

  /**
   * The sign of h2 chooses the form: Rayleigh if positive, by mass if 0, by stiffness if negative.
   */
  private void addDamping(AnalysisDefinition history) {
    double second = damping.get(3).number();
    Setting rule = draft.at(set(history, "damping"), damping.get(0).location());
    if (second > 0) {
      draft.setting(rule, "rayleigh", damping.get(2), damping.get(3));
      draft.setting(rule, "frequencies", damping.get(0), damping.get(1));
    } else if (damping.get(2).number() == 0) {
      set(rule, "a0", number(0));
      return;
    } else {
      draft.setting(rule, second == 0 ? "mass" : "stiffness", damping.get(2));
      draft.setting(rule, "frequencies", damping.get(0));
    }
    if (second != 0) {
      set(rule, "matrix", reference("masses"));
      new DampingFrame(dampingFrame, builder, draft).build(massNodes);
    }
  }
}
