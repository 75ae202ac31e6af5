package org.hingeworks.solver.analyses.modal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.study.ResponseSpectrum;
import org.hingeworks.solver.analyses.Grid;
import org.hingeworks.solver.analyses.GroundComponent;
import org.hingeworks.solver.structure.Structure;

/**
 * The spectrum of a rotation of the ground.
 *
 * @param about the name of its axis, before that is turned
 * @param centre by default under the middle of the nodes
 * @param spectrum the angular pseudo-acceleration by period
 */
record RotationSpectrum(
    String about,
    Vector3 axis,
    Optional<Vector3> centre,
    DoubleUnaryOperator spectrum,
    Source source) {
  private static final Dimension ANGULAR = Dimension.TIME.power(-2);
  private static final Parameter<String> ABOUT =
      Parameter.choice("about", "The axis; written right after rotation", "x", "y", "z");
  private static final Parameter<List<Double>> PERIODS =
      Parameter.quantity("periods", Dimension.TIME, "The periods of a table, rising")
          .notNegative()
          .optional()
          .list();
  private static final Parameter<List<Double>> ACCELERATIONS =
      Parameter.quantity(
              "accelerations",
              ANGULAR,
              "The angular acceleration at each period, as in 0.05 rad/s2")
          .notNegative()
          .optional()
          .list();
  private static final Parameter<GroundMotion> RECORD =
      Parameter.object(
              "record",
              Category.RECORD,
              GroundMotion.class,
              "An angular acceleration, in place of the table")
          .optional();
  static final Parameter<List<Arguments>> PARAMETER =
      Parameter.phrase(
              "rotation",
              "A rotation of the ground with a spectrum of its own. It combines with the other"
                  + " components by SRSS",
              List.of(ABOUT, PERIODS, ACCELERATIONS, RECORD, GroundComponent.CENTRE))
          .optional()
          .list();

  /**
   * Reads the spectrum, for axes that are turned about Z by an angle. The damping is for a
   * record's.
   */
  static RotationSpectrum of(Arguments phrase, double angle, double damping) {
    return new RotationSpectrum(
        phrase.get(ABOUT),
        Vector3.axis("xyz".indexOf(phrase.get(ABOUT))).turned(Vector3.Z, angle),
        phrase.has(GroundComponent.CENTRE)
            ? Optional.of(phrase.get(GroundComponent.CENTRE))
            : Optional.empty(),
        spectrum(phrase, damping),
        phrase.source());
  }

  private static DoubleUnaryOperator spectrum(Arguments phrase, double damping) {
    List<Double> values = phrase.get(ACCELERATIONS);
    if (phrase.has(RECORD) != values.isEmpty() || values.size() != phrase.get(PERIODS).size()) {
      throw phrase.refuse(
          PERIODS, "give the rotation either a record, or periods with an acceleration for each.");
    }
    if (!phrase.has(RECORD)) {
      Grid periods = new Grid(phrase, PERIODS);
      return period -> periods.between(period, values::get);
    }
    GroundMotion motion = phrase.get(RECORD);
    if (!motion.dimension().equals(ANGULAR)) {
      throw phrase.refuse(RECORD, "this record is no angular acceleration. Give one in rad/s2.");
    }
    return period -> ResponseSpectrum.acceleration(motion, period, damping);
  }

  /** Returns the acceleration of each freedom for a unit one of the ground. */
  double[] influence(Structure structure) {
    return GroundComponent.influence(structure, axis, true, centre);
  }
}
