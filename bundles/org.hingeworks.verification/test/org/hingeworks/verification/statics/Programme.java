package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws a starting state and the analyses that follow it, and states the limits. */
final class Programme {
  static final double MOST_DRIFT = 0.005;
  static final double MOST_MOMENT = 100;
  static final double MOST_SHEAR = 80;
  static final double MOST_ROTATION = 0.01;

  /** The solver's tolerance in statics, by default and where a frame asks for a tight one. */
  private static final double USUAL = 1e-5;

  private static final double TIGHT = 1e-7;

  /** The share of a load that damping may still hold when a viscous analysis ends. */
  private static final double SETTLED = 1e-5;

  /** The settings of a static analysis whose wind may add to one that acts already. */
  private static final String AGAIN = "steps 2  factor 1";

  private static final String SPECTRUM = "table { periods 0, 2  accelerations 0.6, 0.2 }";

  private final Frame frame;
  private final Dice dice;
  private final String roof;
  private final double height;
  private final double tolerance;

  /** A frame has at least one mode for each node with mass, and one of sway. */
  private final int mostModes;

  Programme(Frame frame, Dice dice, Layout layout) {
    this.frame = frame;
    this.dice = dice;
    roof = dice.among(layout.nodesAt(layout.floors));
    mostModes =
        1 + IntStream.rangeClosed(1, layout.floors).map(k -> layout.nodesAt(k).size()).sum();
    height = frame.nodes.get(roof).z();
    tolerance = dice.chance(0.5) ? USUAL : TIGHT;
  }

  /** Returns the ordinate of the spectrum at a period. */
  static double acceleration(double period) {
    return 0.6 - 0.2 * Math.min(2, period);
  }

  void add() {
    frame.write("limit Drift drift { most %s }", MOST_DRIFT);
    frame.write("limit Moment result { of member_forces  columns My  most %s kNm }", MOST_MOMENT);
    frame.write("limit Shear shear { most %s }", MOST_SHEAR);
    if (frame.has("(?!elastic|solid|damper).*") && !frame.hasBeamsOf(Profile.Family.ELASTIC)) {
      frame.write("limit Rotation rotation { most %s rad }", MOST_ROTATION);
    }
    frame.write("record Pulse { times 0, 0.1, 0.3, 0.4  values 0, 1, -1, 0  unit g }");
    Optional<Stage> start = start();
    String axis = frame.spatial ? dice.oneOf("x", "y") : "x";
    if (dice.chance(0.6)) {
      int modes = Math.min(mostModes, dice.chance(0.5) ? 1 : dice.count(2, 5));
      add("Modes", "modal", start, "modes " + modes + "  stiffness unloading");
      add(
          "Along" + axis,
          "spectrum",
          start,
          "along %s  modes %d  %s".formatted(axis, modes, SPECTRUM));
    }
    follow(start, axis);
  }

  private Optional<Stage> start() {
    int state = dice.count(0, 9);
    // A slider has no friction until it is loaded.
    if (state < 2 && !frame.has("slider")) {
      return Optional.empty();
    }
    List<String> loads =
        dice.chance(0.5) ? List.of(Loading.WEIGHT) : List.of(Loading.WEIGHT, Loading.WIND);
    Optional<Stage> dead = add("Dead", "static", Optional.empty(), loads, true, "steps 2");
    if (state < 7) {
      return dead;
    }
    if (state < 9) {
      double far = dice.between(0.012, 0.02) * height;
      return push(
          "Yield", dead, false, far + (dice.chance(0.5) ? "" : ", " + 0.7 * far) + "  steps 8");
    }
    return shake("Quake", dead, false, "x Pulse scale " + dice.between(0.5, 0.9));
  }

  private void follow(Optional<Stage> start, String axis) {
    List<String> loads =
        start.isPresent() ? List.of(Loading.WIND) : List.of(Loading.WEIGHT, Loading.WIND);
    switch (dice.oneOf("static", "pushover", "path", "viscous", "creep", "buckling", "history")) {
      case "static" -> add("More", "static", start, loads, true, AGAIN);
      case "pushover" ->
          push("Sway", start, true, dice.eitherWay(0.2, 0.4) * height / 1000 + "  steps 3");
      case "path" -> add("Path", "path", start, loads, true, "step 0.00002  steps 3");
      case "viscous" ->
          add(
              "Slow",
              "viscous",
              start,
              loads,
              true,
              "increments 1  step 0.1  damping a1 0.01 s  settled " + SETTLED);
      case "creep" -> creep(start.or(() -> add("More", "static", start, loads, true, "steps 2")));
      case "buckling" -> buckle(start);
      default -> shake("Tremor", start, true, axis + " Pulse scale 0.03");
    }
  }

  /** Nothing buckles in linear or frozen geometry, so those frames get a static analysis. */
  private void buckle(Optional<Stage> start) {
    if (frame.theory == Theory.LINEAR || frame.theory == Theory.FROZEN) {
      add("More", "static", start, List.of(Loading.WIND), true, AGAIN);
      return;
    }
    frame.write("load Twice { include 2 * %s }", Loading.WEIGHT);
    add("Buckle", "buckling", start, List.of(Loading.WEIGHT), true, "modes 2");
    add("BuckleTwice", "buckling", start, List.of("Twice"), true, "modes 2");
  }

  private void creep(Optional<Stage> start) {
    String members =
        frame.members.values().stream()
            .filter(member -> member.kind.matches("fibre|elastic|truss"))
            .map(member -> member.name)
            .collect(Collectors.joining(", "));
    if (!members.isEmpty()) {
      String law = "law { members " + members + "  secondary 2e16 }  duration 10 day  steps 2";
      add("Creep", "creep", start, List.of(), true, law);
    }
  }

  private Optional<Stage> push(String name, Optional<Stage> start, boolean light, String targets) {
    boolean byMass = dice.chance(0.5);
    return add(
        name,
        "pushover",
        start,
        List.of(byMass ? Stage.BY_MASS : Loading.PUSH),
        light,
        (byMass ? "pattern mass  " : "") + "control " + roof + " x  to " + targets);
  }

  /** Adds a history, and returns the rest after it. */
  private Optional<Stage> shake(String name, Optional<Stage> start, boolean light, String ground) {
    boolean damped = dice.chance(0.3);
    String settings =
        "ground "
            + ground
            + "  duration 0.3  "
            + (damped ? "damping rayleigh 3 %" : "damping a0 0  step 0.015");
    Optional<Stage> history =
        add(damped ? Stage.DAMPED + name : name, "history", start, List.of(), light, settings);
    return add(name + "Rest", "rest", history, List.of(), true, "steps 2");
  }

  private void add(String name, String kind, Optional<Stage> after, String settings) {
    add(name, kind, after, List.of(), true, settings);
  }

  private Optional<Stage> add(
      String name,
      String kind,
      Optional<Stage> after,
      List<String> loads,
      boolean light,
      String settings) {
    double own = kind.equals("viscous") ? tolerance + SETTLED : tolerance;
    Stage stage =
        new Stage(name, kind, after, loads, own, light && after.map(Stage::isLight).orElse(true));
    boolean usual = kind.equals("history") ? name.startsWith(Stage.DAMPED) : tolerance == USUAL;
    frame.stages.add(stage);
    frame.write(
        "analysis %s %s %s { %s  %s  %s }",
        name,
        kind,
        after.map(before -> "after " + before.name()).orElse(""),
        loads.isEmpty() || loads.contains(Stage.BY_MASS) ? "" : "apply " + String.join(", ", loads),
        stage.hasSteps() && !usual ? "tolerance " + tolerance : "",
        settings);
    return Optional.of(stage);
  }
}
