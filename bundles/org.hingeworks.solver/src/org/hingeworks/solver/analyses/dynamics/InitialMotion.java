package org.hingeworks.solver.analyses.dynamics;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.integrator.Newmark;
import org.hingeworks.solver.integrator.PenaltyDisplacements;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/** What a history starts with. Each vector acts in those directions of its nodes that have mass. */
record InitialMotion(List<Arguments> phrases, Arguments analysis) {
  private static final int PULLS = 10;

  private static final Parameter<List<String>> NODES =
      Parameter.name(
              "nodes",
              Category.NODE,
              "The nodes that start so; only their directions with mass are set")
          .list();
  private static final Parameter<Vector3> DISPLACEMENT =
      Parameter.vector(
              "displacement", Dimension.LENGTH, "They are pulled there statically, and let go")
          .optional();
  private static final Parameter<Vector3> VELOCITY =
      Parameter.vector("velocity", Dimension.VELOCITY, "Relative to the ground").optional();
  private static final Parameter<Vector3> SPIN =
      Parameter.vector("spin", Dimension.FREQUENCY, "The angular velocity").optional();
  private static final Parameter<Vector3> ACCELERATION =
      Parameter.vector(
              "acceleration",
              Dimension.ACCELERATION,
              "The initial acceleration; by default the one that balances the forces")
          .optional();

  static final Parameter<List<Arguments>> PARAMETER =
      Parameter.phrase(
              "initial",
              "The motion at the start",
              List.of(NODES, DISPLACEMENT, VELOCITY, SPIN, ACCELERATION))
          .optional()
          .list();
  static final Parameter<Double> ENERGY =
      Parameter.quantity(
              "energy", Dimension.MOMENT, "Scales the initial velocities to this kinetic energy")
          .positive()
          .optional();

  /** Returns the values of a parameter by freedom. Refuses one that would move no mass. */
  private Map<Integer, Double> values(Structure structure, Parameter<Vector3> parameter) {
    Map<Integer, Double> values = new TreeMap<>();
    for (Arguments phrase : phrases) {
      for (String node : phrase.has(parameter) ? phrase.get(NODES) : List.<String>of()) {
        for (int axis = 0; axis < 3; axis++) {
          int freedom =
              Freedoms.PER_NODE * structure.model().node(node).index()
                  + axis
                  + (parameter == SPIN ? 3 : 0);
          if (structure.inertia().masses()[freedom] > 0
              && structure.constraints().isFree(freedom)) {
            values.merge(freedom, phrase.get(parameter).get(axis), Double::sum);
          } else if (phrase.get(parameter).get(axis) != 0) {
            throw phrase.refuse(
                parameter,
                "no free mass is at "
                    + structure.freedoms().describe(freedom)
                    + ". Make this component 0.");
          }
        }
      }
    }
    return values;
  }

  void check(Structure structure) {
    Stream.of(DISPLACEMENT, ACCELERATION).forEach(parameter -> values(structure, parameter));
    boolean moves =
        Stream.of(VELOCITY, SPIN).map(parameter -> values(structure, parameter)).toList().stream()
            .anyMatch(values -> values.values().stream().anyMatch(value -> value != 0));
    if (analysis.has(ENERGY) && !moves) {
      throw analysis.refuse(ENERGY, "there is no initial velocity to scale. Add one.");
    }
  }

  /** Sets displacements and velocities. Returns false if the analysis ends there. */
  boolean start(AnalysisRun run, Controls controls) {
    Structure structure = run.structure();
    Map<Integer, Double> pulls = values(structure, DISPLACEMENT);
    if (pulls.values().stream().anyMatch(value -> value != 0)
        && !(run.comeToRest(controls) && pull(run, controls, pulls))) {
      return false;
    }
    double[] impulses = new double[structure.freedoms().size()];
    Stream.of(VELOCITY, SPIN)
        .forEach(
            parameter ->
                values(structure, parameter)
                    .forEach((i, v) -> impulses[i] = v * structure.inertia().masses()[i]));
    if (Vectors.dot(impulses, impulses) > 0) {
      double[] velocities = structure.inertia().velocities();
      Vectors.addScaled(1, Newmark.velocitiesOf(impulses, structure, run.tangent()), velocities);
      Vectors.scale(
          analysis.has(ENERGY)
              ? Math.sqrt(analysis.get(ENERGY) / structure.inertia().kineticEnergy())
              : 1,
          velocities);
    }
    return true;
  }

  private static boolean pull(AnalysisRun run, Controls controls, Map<Integer, Double> pulls) {
    Stepper stepper =
        run.stepper(
            new PenaltyDisplacements(run.structure(), run.tangent(), pulls),
            controls,
            0,
            Stepper.Instability.NOTE);
    StepControl control = StepControl.points(PULLS, step -> (double) step / PULLS);
    return IntStream.rangeClosed(1, PULLS)
        .allMatch(
            step ->
                run.endsWell(
                    stepper.advance(control.next(step, 0), control, true),
                    stepper,
                    "on the way to its initial displacements",
                    "Check that they agree with any ties and rigid floors."));
  }

  /** Replaces the accelerations that balance the forces, where others are given. */
  void accelerate(Structure structure) {
    values(structure, ACCELERATION)
        .forEach((i, value) -> structure.inertia().accelerations()[i] = value);
  }
}
