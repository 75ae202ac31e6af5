package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.structure.Activation;
import org.hingeworks.solver.structure.Structure;

/** Parameters and checks that several kinds of analysis have in common. */
public final class CommonParameters {
  public static final int MAX_STEPS = 10_000_000;
  public static final Parameter<List<String>> APPLY =
      Parameter.name("apply", Category.LOAD, "The loads to add to those already acting").list();
  public static final Parameter<List<String>> MAY_APPLY =
      Parameter.name("apply", Category.LOAD, APPLY.help()).optional().list();
  public static final Parameter<List<String>> REMOVE =
      Parameter.name("remove", Category.MEMBER, "Members to take out").optional().list();
  public static final Parameter<List<Arguments>> DAMPING =
      Parameter.phrase(
              "damping",
              "Viscous damping, as in damping rayleigh 3 % modes 1, 2; several add up",
              DampingRule.PARTS)
          .optional()
          .list();

  private CommonParameters() {}

  /** Returns the weight of each load case in the loads that are applied. */
  public static double[] pattern(Arguments arguments, PreparedModel model) {
    double[] pattern = new double[model.loads().size() + 2];
    for (String name : arguments.get(MAY_APPLY)) {
      PreparedModel.LoadCase load = model.load(name);
      if (pattern[load.index()]++ > 0) {
        throw arguments.refuse(APPLY, name + " is applied twice. Remove one.");
      }
      if (load.isEmpty()) {
        throw arguments.refuse(APPLY, name + " is empty. Add forces to it.");
      }
    }
    return pattern;
  }

  public static PreparedModel.Measure measure(String name, PreparedModel model) {
    return model.watched().measures().stream()
        .filter(measure -> measure.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Removes the members that the analysis names. Returns whether it names any. */
  public static boolean remove(Arguments arguments, AnalysisRun run) {
    Activation activation = run.structure().activation();
    List<PreparedModel.Member> members = run.structure().model().members(arguments.get(REMOVE));
    members.stream()
        .filter(member -> !activation.has(member))
        .findFirst()
        .ifPresent(member -> run.warn(member.name() + " was not there to be removed."));
    if (!members.isEmpty()) {
      activation.remove(members);
    }
    return !members.isEmpty();
  }

  /** Returns whether any mass is free to move in the direction, or in any if it is negative. */
  public static boolean hasFreeMass(Structure structure, int direction) {
    double[] masses = structure.inertia().masses();
    return IntStream.range(0, masses.length)
        .filter(i -> direction < 0 || structure.freedoms().direction(i) == direction)
        .anyMatch(i -> masses[i] > 0 && structure.constraints().isFree(i));
  }

  public static void requireFreeMass(Structure structure, Vector3 axis, Source source) {
    if (IntStream.range(0, 3)
        .noneMatch(i -> Math.abs(axis.get(i)) > 1e-9 && hasFreeMass(structure, i))) {
      throw new InputException(
          source, "no mass can move along " + axis + ". Add some, or remove this component.");
    }
  }

  /** Warns if an analysis starts unloaded, although another puts weight on the frame. */
  public static void warnIfWeightless(Arguments arguments, PreparedModel model, Problems problems) {
    boolean unloaded =
        model.analyses().stream()
            .anyMatch(own -> own.arguments() == arguments && own.after().isEmpty());
    model.analyses().stream()
        .filter(other -> unloaded && other.kind().equals("static") && other.after().isEmpty())
        .filter(other -> weighs(other.arguments(), model) && !weighs(arguments, model))
        .findFirst()
        .ifPresent(
            other ->
                problems.warning(
                    arguments.source(),
                    "This analysis starts from the unloaded frame, without the weight that "
                        + other.name()
                        + " puts on. To have that, add 'after "
                        + other.name()
                        + "'."));
  }

  private static boolean weighs(Arguments analysis, PreparedModel model) {
    double down = 0;
    for (String name : analysis.get(MAY_APPLY)) {
      PreparedModel.LoadCase load = model.load(name);
      down -= load.spans().stream().mapToDouble(force -> force.load().resultant().z()).sum();
      down -=
          load.nodal().stream()
              .filter(force -> force.direction() == Direction.Z)
              .mapToDouble(PreparedModel.NodalForce::value)
              .sum();
    }
    return down > 0;
  }

  public static void requireMass(PreparedModel model, Arguments arguments) {
    if (model.masses().isEmpty()) {
      throw new InputException(
          arguments.source(),
          "the model has no mass. Add some, as in 'mass N[*, 1] 20 t' or 'mass from Gravity'.");
    }
  }

  /** Returns the number of equal steps, none longer than the given one, that cover a distance. */
  public static long steps(double distance, double step) {
    return (long) Math.ceil(Math.abs(distance) / step - 1e-6);
  }
}
