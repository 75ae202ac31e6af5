package org.hingeworks.solver.analyses.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.NodeFreedom;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.GeneralisedDisplacement;
import org.hingeworks.solver.structure.Structure;

/** The displacement, or the measure, that an analysis prescribes or stops at. */
record ControlledDisplacement(
    GeneralisedDisplacement generalised,
    String name,
    boolean isLength,
    Optional<Direction> direction) {
  static final Parameter<NodeFreedom> NODE =
      Parameter.freedom("control", "The node and direction whose displacement is followed")
          .optional();
  static final Parameter<String> MEASURE =
      Parameter.name("measure", Category.MEASURE, "A measure, in place of control").optional();

  static boolean isGiven(Arguments arguments) {
    arguments.requireNotBoth(NODE, MEASURE);
    return arguments.has(NODE) || arguments.has(MEASURE);
  }

  static ControlledDisplacement of(Arguments arguments, PreparedModel model) {
    if (arguments.has(NODE)) {
      NodeFreedom freedom = arguments.get(NODE);
      GeneralisedDisplacement generalised =
          GeneralisedDisplacement.of(
              Freedoms.of(model.node(freedom.node()).index(), freedom.direction()));
      return new ControlledDisplacement(
          generalised,
          freedom.toString(),
          freedom.direction().isTranslation(),
          Optional.of(freedom.direction()));
    }
    PreparedModel.Measure measure = CommonParameters.measure(arguments.get(MEASURE), model);
    List<Direction> directions =
        measure.terms().stream().map(PreparedModel.Term::direction).distinct().toList();
    return new ControlledDisplacement(
        GeneralisedDisplacement.of(measure),
        measure.name(),
        !measure.dimension().isNone(),
        directions.size() == 1 ? Optional.of(directions.get(0)) : Optional.empty());
  }

  void requireFree(Arguments arguments, Structure structure) {
    double[] forces = new double[structure.constraints().size()];
    generalised.addForce(structure.constraints(), 1, forces);
    if (Vectors.dot(forces, forces) == 0) {
      throw arguments.refuse(
          arguments.has(NODE) ? NODE : MEASURE, name + " cannot move. Control a free direction.");
    }
  }

  double along(Movement movement, Arguments arguments, Parameter<?> parameter) {
    double value = isLength ? movement.metres() : movement.radians();
    if (Double.isNaN(value)) {
      throw arguments.refuse(
          parameter,
          name + " is controlled, so give " + (isLength ? "lengths." : "angles in deg, rad or %."));
    }
    return value;
  }

  Unit unit(UnitSystem units) {
    return isLength ? units.unit(Dimension.LENGTH) : Units.of("rad");
  }

  /** Returns the dimension of {@link #total}. */
  Dimension loadDimension() {
    return direction.orElse(Direction.X).isTranslation() ? Dimension.FORCE : Dimension.MOMENT;
  }

  /** Returns the sum of a pattern's loads along the controlled direction, or else its resultant. */
  double total(Structure structure, double[] pattern) {
    double[] forces = new double[structure.freedoms().size()];
    structure.loads().nodal(pattern, forces);
    double[] sums =
        Arrays.copyOf(structure.loads().totals().ofSpans(pattern).toArray(), Freedoms.PER_NODE + 1);
    for (int i = 0; i < forces.length; i++) {
      sums[structure.freedoms().direction(i)] += forces[i];
    }
    return direction
        .map(d -> sums[d.ordinal()])
        .orElse(new Vector3(sums[0], sums[1], sums[2]).length());
  }
}
