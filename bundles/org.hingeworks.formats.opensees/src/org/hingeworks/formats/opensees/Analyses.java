package org.hingeworks.formats.opensees;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.NodeFreedom;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.records.GroundMotion;

/** Writes an analysis as a function, which calls the procedures at the end of the script. */
final class Analyses {
  private static final List<String> OF_THE_SOLVER =
      List.of("tolerance", "strategy", "collapse", "checkpoint");

  private final Script script;
  private final PreparedModel model;
  private final List<Masses.Mass> masses;
  private final Restraints restraints;

  /** The loads and the records that the analyses have used. */
  final Set<Integer> loads = new TreeSet<>();

  final List<GroundMotion> records = new ArrayList<>();

  Analyses(Script script, PreparedModel model, Restraints restraints, List<Masses.Mass> masses) {
    this.masses = masses;
    this.script = script;
    this.model = model;
    this.restraints = restraints;
  }

  static KindSettings settings(PreparedModel.AnalysisCase analysis) {
    return KindSettings.of(
        Category.ANALYSIS, analysis.kind(), analysis.name(), analysis.arguments());
  }

  void write(PreparedModel.AnalysisCase analysis) {
    KindSettings settings = settings(analysis);
    switch (analysis.kind()) {
      case "static" ->
          script.call(
              "static",
              applied(settings),
              Script.keyword("factor", settings.number("factor")),
              Script.keyword("steps", (int) settings.number("steps")));
      case "pushover" -> pushover(settings);
      case "history" -> history(settings);
      case "modal" -> {
        settings.oneOf("stiffness", "tangent");
        script.call("modal", (int) settings.number("modes"));
      }
      default ->
          throw Script.cannot(
              analysis.source(),
              "analysis " + analysis.name() + ", of the kind " + analysis.kind(),
              "Choose others with --analysis.");
    }
    for (String name : OF_THE_SOLVER) {
      if (!analysis.kind().equals("modal") && settings.has(name)) {
        script.differs(
            settings.source(name),
            "The script leaves out the setting "
                + name
                + ". It iterates each step by Newton's method, as far as it can.");
      }
    }
    settings.refuseTheRest();
  }

  private List<Script.Code> applied(KindSettings settings) {
    return settings.list("apply", String.class).stream().map(this::load).toList();
  }

  private Script.Code load(String name) {
    loads.add(model.load(name).index());
    return LoadPatterns.function(model.load(name));
  }

  private void pushover(KindSettings settings) {
    if (!settings.has("control")) {
      throw settings.cannot("measure", "control by a measure", "Control one node.");
    }
    NodeFreedom control = settings.get("control", NodeFreedom.class);
    Direction direction = control.direction();
    if (restraints.follows(model.node(control.node()), direction)) {
      throw settings.cannot(
          "control",
          "control of a node that follows another",
          "Control the same node of a group in all pushovers.");
    }
    ToDoubleFunction<Movement> size =
        movement ->
            script.in(
                direction.isTranslation() ? Dimension.LENGTH : Dimension.NONE,
                movement.along(direction));
    List<Double> targets =
        settings.list("to", Movement.class).stream().map(size::applyAsDouble).toList();
    double step =
        settings.has("step")
            ? size.applyAsDouble(settings.get("step", Movement.class))
            : targets.stream().mapToDouble(Math::abs).max().orElseThrow()
                / settings.number("steps");
    script.call(
        "pushover",
        settings.has("pattern") ? List.of(pattern(settings, direction)) : applied(settings),
        Script.keyword("node", Members.tag(model.node(control.node()))),
        Script.keyword("dof", direction.ordinal() + 1),
        Script.keyword("targets", targets),
        Script.keyword("step", step),
        Script.keyword("origin", settings.word("origin")));
  }

  /** The forces add up to one unit. */
  private Script.Code pattern(KindSettings settings, Direction direction) {
    double exponent =
        settings.oneOf("pattern", "mass", "height").equals("mass")
            ? 0
            : settings.number("exponent");
    double base =
        model.nodes().stream().mapToDouble(node -> node.position().z()).min().orElseThrow();
    Map<Integer, Double> weights = new TreeMap<>();
    for (Masses.Mass mass : masses) {
      if (mass.direction() == direction && mass.free()) {
        weights.put(
            mass.tag(), mass.value() * Math.pow(Math.max(0, mass.height() - base), exponent));
      }
    }
    double sum = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    List<List<Object>> forces =
        weights.entrySet().stream()
            .map(weight -> List.<Object>of(weight.getKey(), weight.getValue() / sum))
            .toList();
    return new Script.Code(
        "forces(" + (direction.ordinal() + 1) + ", " + Script.literal(forces) + ")");
  }

  private void history(KindSettings settings) {
    List<Object> ground = new ArrayList<>();
    List<Object> varying = new ArrayList<>();
    for (KindSettings part : settings.phrases("ground")) {
      int global = "xyz".indexOf(part.oneOf("direction", "x", "y", "z"));
      Vector3 axis = Vector3.axis(global).turned(Vector3.Z, part.number("angle"));
      double scale =
          part.has("peak")
              ? part.number("peak") / part.get("record", GroundMotion.class).peak()
              : part.number("scale");
      IntStream.range(0, 3)
          .filter(i -> Math.abs(axis.get(i)) > 1e-12)
          .forEach(
              i ->
                  ground.add(
                      List.of(i + 1, record(part), scale * axis.get(i), part.number("delay"))));
      part.refuseTheRest();
    }
    for (KindSettings part : settings.phrases("vary")) {
      varying.add(
          List.of(
              load(part.word("load")), record(part), part.number("scale"), part.number("delay")));
      part.refuseTheRest();
    }
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                Script.keyword("ground", ground),
                Script.keyword("varying", varying),
                Script.keyword(
                    "damping", settings.phrases("damping").stream().map(this::damping).toList()),
                Script.keyword(
                    "rule",
                    settings.has("hht")
                        ? List.of("HHT", 1 + settings.number("hht"))
                        : List.of("Newmark", settings.number("gamma"), settings.number("beta")))));
    Stream.of("step", "duration")
        .filter(settings::has)
        .forEach(name -> arguments.add(Script.keyword(name, settings.number(name))));
    script.call("history", arguments.toArray());
  }

  private Script.Code record(KindSettings part) {
    GroundMotion motion = part.get("record", GroundMotion.class);
    if (!records.contains(motion)) {
      records.add(motion);
    }
    return new Script.Code("RECORD_" + (records.indexOf(motion) + 1));
  }

  /** Anchors on modes are left to the script, which finds OpenSees' own. */
  private Script.Code damping(KindSettings phrase) {
    StringJoiner rule = new StringJoiner(", ", "dict(", ")");
    rule.add(Script.keyword("matrix", phrase.oneOf("matrix", "whole", "tangent")).text());
    for (String name :
        List.of("rayleigh", "mass", "stiffness", "a0", "a1", "modes", "periods", "frequencies")) {
      if (phrase.has(name)) {
        rule.add(Script.keyword(name, phrase.get(name, Object.class)).text());
      }
    }
    phrase.refuseTheRest();
    return new Script.Code(rule.toString());
  }
}
