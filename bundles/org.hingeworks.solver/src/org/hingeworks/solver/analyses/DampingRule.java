package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.damping.Damping;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.structure.Structure;

/** How a model asks for damping, and the coefficients a0 and a1 that follow. */
public final class DampingRule {
  private static final Parameter<List<Double>> RAYLEIGH =
      ratio("rayleigh", "Share of critical damping at two anchors: one for both, or two").list();
  private static final Parameter<Double> MASS =
      ratio("mass", "Damping in proportion to mass: the share of critical at one anchor");
  private static final Parameter<Double> STIFFNESS =
      ratio("stiffness", "Damping in proportion to stiffness: the share of critical at one anchor");
  private static final Parameter<Double> ELASTIC =
      ratio(
          "elastic",
          "Damping in proportion to the members' tangent stiffness, and so none on isolators or"
              + " yielding: the share at one anchor, by default the first mode that mostly strains"
              + " them");
  private static final Parameter<List<Integer>> MODES =
      Parameter.count("modes", "The anchors; by default the first period T1, and T1 / 5")
          .between(1, 1000)
          .optional()
          .list();
  private static final Parameter<List<Double>> PERIODS =
      Parameter.quantity("periods", Dimension.TIME, "Anchors, in place of modes")
          .positive()
          .optional()
          .list();
  private static final Parameter<List<Double>> FREQUENCIES =
      Parameter.quantity("frequencies", Dimension.FREQUENCY, "Anchors in Hz, in place of modes")
          .positive()
          .optional()
          .list();
  private static final Parameter<Double> A0 =
      Parameter.quantity("a0", Dimension.FREQUENCY, "The factor of the mass, in place of shares")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Double> A1 =
      Parameter.quantity("a1", Dimension.TIME, "The factor of the initial stiffness")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<String> MATRIX =
      Parameter.choice(
              "matrix",
              "The whole initial stiffness, as in FPHM-D its rows and columns with mass, or the"
                  + " last tangent",
              "whole",
              "masses",
              "tangent")
          .orElse("whole");
  private static final Parameter<List<Double>> MODAL =
      ratio("modal", "A share for each mode; the last holds for the rest").list();
  private static final Parameter<Integer> COUNT =
      Parameter.count("count", "How many modes get that; higher ones get none")
          .between(1, 1000)
          .orElse(12);
  private static final Parameter<List<String>> MEMBERS =
      Parameter.name("members", Category.MEMBER, "Whose stiffness counts; by default all")
          .optional()
          .list();
  private static final Parameter<List<String>> NODES =
      Parameter.name("nodes", Category.NODE, "Whose mass counts; by default all").optional().list();
  public static final Parameter<Double> STRUCTURAL =
      ratio(
          "structural",
          "Forces of this share of the members' own, against their motion and one step late, as"
              + " in DRAIN-TABS. They count in no mode's ratio, and make a frame at rest"
              + " tremble");

  static final List<Parameter<?>> PARTS =
      List.of(
          RAYLEIGH,
          MASS,
          STIFFNESS,
          ELASTIC,
          MODAL,
          STRUCTURAL,
          MODES,
          PERIODS,
          FREQUENCIES,
          COUNT,
          A0,
          A1,
          MATRIX,
          MEMBERS,
          NODES);

  private final Arguments phrase;
  private final boolean byCoefficients;

  public DampingRule(Arguments phrase) {
    this.phrase = phrase;
    byCoefficients = phrase.has(A0) || phrase.has(A1);
    long forms =
        Stream.of(RAYLEIGH, MASS, STIFFNESS, ELASTIC, MODAL, STRUCTURAL)
            .filter(phrase::has)
            .count();
    if (forms + (byCoefficients ? 1 : 0) != 1) {
      throw new InputException(
          phrase.source(),
          "after damping, give one of rayleigh, mass, stiffness, elastic, modal, structural, or a0"
              + " and a1.");
    }
    if (phrase.get(RAYLEIGH).size() > 2) {
      throw phrase.refuse(RAYLEIGH, "give one share of critical damping, or two.");
    }
    Stream.of(MATRIX, NODES, COUNT).forEach(other -> phrase.requireNotBoth(STRUCTURAL, other));
    checkAnchors(
        byCoefficients || phrase.has(MODAL) || phrase.has(STRUCTURAL)
            ? 0
            : phrase.has(RAYLEIGH) ? 2 : 1);
    Stream.of(MATRIX, MEMBERS, NODES).forEach(other -> phrase.requireNotBoth(MODAL, other));
    Stream.of(MATRIX, MEMBERS).forEach(other -> phrase.requireNotBoth(MASS, other));
    phrase.requireNotBoth(STIFFNESS, NODES);
    Stream.of(MATRIX, NODES, COUNT).forEach(other -> phrase.requireNotBoth(ELASTIC, other));
    Stream.of(RAYLEIGH, MASS, STIFFNESS, A0, A1)
        .forEach(other -> phrase.requireNotBoth(other, COUNT));
  }

  /** Returns how many modes are used, if the frame has that many. */
  int modesWanted() {
    return phrase.has(MODAL)
        ? Math.max(phrase.get(COUNT), phrase.get(MODAL).size())
        : modesNeeded();
  }

  /**
   * Adds the rule's terms to the damping. Returns false if they would give some modes negative
   * damping.
   */
  boolean addTo(Damping damping, AnalysisRun run, Optional<Modes> found) {
    Set<String> members = Set.copyOf(phrase.get(MEMBERS));
    Predicate<PreparedModel.Member> chosen =
        member -> members.isEmpty() || members.contains(member.name());
    if (phrase.has(STRUCTURAL)) {
      damping.addStructural(phrase.get(STRUCTURAL), chosen);
      return true;
    }
    if (phrase.has(MODAL)) {
      Modes modes = found.orElseThrow();
      List<Double> shares = phrase.get(MODAL);
      for (int mode = 0; mode < Math.min(modesWanted(), modes.count()); mode++) {
        damping.addMode(
            modes.shape(mode),
            modes.circularFrequency(mode),
            shares.get(Math.min(mode, shares.size() - 1)));
      }
      return true;
    }
    double[] anchors =
        phrase.has(ELASTIC) && modesNeeded() > 0 && !phrase.has(MODES)
            ? new double[] {strainingFrequency(run.structure(), found.orElseThrow(), chosen)}
            : anchors(mode -> found.orElseThrow().circularFrequency(mode));
    double[] a = coefficients(anchors);
    if (areClose(anchors)) {
      run.warn(
          "The damping's anchors are close, so higher modes get much more. Choose a higher mode.");
    }
    run.report("damping a0 " + Numbers.brief(a[0]) + " /s, a1 " + Numbers.brief(a[1]) + " s");
    Set<String> nodes = Set.copyOf(phrase.get(NODES));
    damping.addMass(
        a[0], node -> nodes.isEmpty() || nodes.contains(run.structure().points().get(node).name()));
    damping.addStiffness(a[1], basis(), chosen);
    return a[0] >= 0 && a[1] >= 0 && Double.isFinite(a[0] + a[1]);
  }

  private Damping.Basis basis() {
    return phrase.has(ELASTIC)
        ? Damping.Basis.TANGENT
        : Damping.Basis.valueOf(phrase.get(MATRIX).toUpperCase(Locale.ROOT));
  }

  /**
   * Returns the circular frequency of the first mode that has half of its strain energy in the
   * damped members, or else of the last. In an isolated building that is the first mode of the
   * frame above the bearings, as Ryan and Polanco advise (J. Struct. Eng. 134, 2008).
   */
  private static double strainingFrequency(
      Structure structure, Modes modes, Predicate<PreparedModel.Member> chosen) {
    Damping unit = new Damping(structure);
    unit.addStiffness(1, Damping.Basis.TANGENT, chosen);
    int mode = 0;
    while (mode < modes.count() - 1
        && 2 * unit.ratio(modes.shape(mode), modes.circularFrequency(mode))
            < modes.circularFrequency(mode) / 2) {
      mode++;
    }
    return modes.circularFrequency(mode);
  }

  private static Parameter<Double> ratio(String name, String help) {
    return Parameter.quantity(name, Dimension.NONE, help)
        .between(0, 0.9)
        .usually(0.2, 25, "%")
        .optional();
  }

  private void checkAnchors(int needed) {
    phrase.requireNotBoth(MODES, PERIODS);
    phrase.requireNotBoth(MODES, FREQUENCIES);
    phrase.requireNotBoth(PERIODS, FREQUENCIES);
    int given =
        phrase.get(MODES).size() + phrase.get(PERIODS).size() + phrase.get(FREQUENCIES).size();
    if (given != 0 && given != needed) {
      throw new InputException(
          phrase.source(),
          "this damping takes " + Words.count(needed, "anchor") + ", not " + given + ".");
    }
  }

  /** Returns whether the damping resists a motion of the frame as one body. */
  public boolean actsOnMasses() {
    return Stream.of(RAYLEIGH, MASS, MODAL).anyMatch(phrase::has)
        || phrase.get(A0) > 0
        || phrase.get(MATRIX).equals("masses");
  }

  /** Returns how many modes must be known. */
  int modesNeeded() {
    boolean stated =
        byCoefficients || phrase.has(STRUCTURAL) || phrase.has(PERIODS) || phrase.has(FREQUENCIES);
    return stated ? 0 : phrase.get(MODES).stream().max(Integer::compare).orElse(1);
  }

  /** Returns the circular frequencies of the anchors, from those of the modes counted from 0. */
  private double[] anchors(IntToDoubleFunction modes) {
    if (modesNeeded() > 0) {
      return phrase.has(MODES)
          ? phrase.get(MODES).stream().mapToDouble(mode -> modes.applyAsDouble(mode - 1)).toArray()
          : new double[] {modes.applyAsDouble(0), 5 * modes.applyAsDouble(0)};
    }
    return DoubleStream.concat(
            phrase.get(PERIODS).stream().mapToDouble(period -> 2 * Math.PI / period),
            phrase.get(FREQUENCIES).stream().mapToDouble(frequency -> 2 * Math.PI * frequency))
        .toArray();
  }

  /** Returns whether Rayleigh's two anchors are within 20 % of each other. */
  private boolean areClose(double[] anchors) {
    return phrase.has(RAYLEIGH) && Math.abs(Math.log(anchors[1] / anchors[0])) < Math.log(1.2);
  }

  /** Solves h = a0 / 2w + a1 w / 2 at the anchors. */
  private double[] coefficients(double[] w) {
    if (byCoefficients) {
      return new double[] {phrase.get(A0), phrase.get(A1)};
    }
    if (!phrase.has(RAYLEIGH)) {
      return new double[] {
        2 * phrase.getOr(MASS, 0.0) * w[0],
        2 * phrase.getOr(STIFFNESS, phrase.getOr(ELASTIC, 0.0)) / w[0]
      };
    }
    List<Double> shares = phrase.get(RAYLEIGH);
    double first = shares.get(0);
    double rise = shares.get(shares.size() - 1) - first;
    double a1 = 2 * (first + (rise == 0 ? 0 : rise * w[1] / (w[1] - w[0]))) / (w[0] + w[1]);
    return new double[] {2 * first * w[0] - a1 * w[0] * w[0], a1};
  }
}
