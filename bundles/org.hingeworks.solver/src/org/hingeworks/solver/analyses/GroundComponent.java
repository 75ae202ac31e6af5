package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.solver.storeys.FloorNodes;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Point;
import org.hingeworks.solver.structure.Structure;

/**
 * A motion of the ground along or about an axis: of all of it, or of some supports.
 *
 * @param centre of a rotation; by default under the middle of the nodes
 */
public record GroundComponent(
    Direction direction,
    Vector3 axis,
    ScaledRecord signal,
    Optional<Vector3> centre,
    List<String> supports,
    Source source) {
  public static final Parameter<String> DIRECTION =
      Parameter.choice(
          "direction",
          "The global axis; written right after ground, before the record",
          "x",
          "y",
          "z",
          "rx",
          "ry",
          "rz");
  private static final Parameter<Double> PEAK =
      Parameter.quantity(
              "peak",
              Dimension.ACCELERATION,
              "Scales an acceleration to this peak, in place of scale")
          .positive()
          .optional();
  private static final Parameter<Double> ANGLE =
      Parameter.angle("angle", "Turns the axis about Z").orElse(0.0);
  public static final Parameter<Vector3> CENTRE =
      Parameter.vector(
              "centre",
              Dimension.LENGTH,
              "The centre of a rotation; by default under the middle of the frame")
          .optional();
  private static final Parameter<List<String>> SUPPORTS =
      Parameter.name(
              "supports",
              Category.NODE,
              "Moves only these, by a record of acceleration or displacement")
          .optional()
          .list();

  public static final List<Parameter<?>> PARTS =
      List.of(
          DIRECTION,
          ScaledRecord.RECORD,
          PEAK,
          ScaledRecord.SCALE,
          ScaledRecord.DELAY,
          ANGLE,
          CENTRE,
          SUPPORTS);

  public static GroundComponent of(Arguments phrase) {
    phrase.requireNotBoth(PEAK, ScaledRecord.SCALE);
    phrase.requireNotBoth(SUPPORTS, CENTRE);
    GroundMotion motion = phrase.get(ScaledRecord.RECORD);
    Direction direction =
        Direction.parse(phrase.get(DIRECTION), Direction.RIGID_MOTIONS, phrase.source());
    requireDimension(phrase, direction, motion.dimension());
    if (phrase.has(PEAK)
        && (motion.peak() == 0 || !motion.dimension().equals(Dimension.ACCELERATION))) {
      throw phrase.refuse(
          PEAK, "the record is all zeros, or no acceleration. Check it, or give a scale.");
    }
    if (phrase.has(CENTRE) && direction.isTranslation()) {
      throw phrase.refuse(CENTRE, "only a rotation has a centre. Remove it.");
    }
    double scale =
        phrase.has(PEAK) ? phrase.get(PEAK) / motion.peak() : phrase.get(ScaledRecord.SCALE);
    return new GroundComponent(
        direction,
        Vector3.axis(direction.ordinal() % 3).turned(Vector3.Z, phrase.get(ANGLE)),
        new ScaledRecord(motion, scale, phrase.get(ScaledRecord.DELAY)),
        phrase.has(CENTRE) ? Optional.of(phrase.get(CENTRE)) : Optional.empty(),
        phrase.get(SUPPORTS),
        phrase.source());
  }

  private static void requireDimension(Arguments phrase, Direction direction, Dimension found) {
    Dimension place = direction.isTranslation() ? Dimension.LENGTH : Dimension.NONE;
    if (!found.equals(place.times(Dimension.TIME.power(-2)))
        && !(phrase.has(SUPPORTS) && found.equals(place))) {
      String wanted =
          direction.isTranslation() ? "an acceleration" : "an angular acceleration in rad/s2";
      throw phrase.refuse(
          ScaledRecord.RECORD,
          "this record is "
              + found.description()
              + ". Give "
              + wanted
              + ", or a displacement with supports.");
    }
  }

  /** Warns of a peak that no earthquake has, and of a scale that converts a unit once more. */
  public void warnOfScale(Problems problems) {
    if (!signal.motion().dimension().equals(Dimension.ACCELERATION)) {
      return;
    }
    double scale = Math.abs(signal.scale());
    double peak = scale * signal.motion().peak() / Unit.GRAVITY;
    String peaks = "This motion peaks at " + Numbers.brief(peak) + " g.";
    boolean converts =
        Stream.of("m", "cm", "mm", "in", "ft")
            .mapToDouble(length -> Units.of(length).fromSi(Unit.GRAVITY))
            .anyMatch(g -> Math.abs(Math.abs(Math.log(scale)) - Math.log(g)) < 1.5e-3);
    if (converts) {
      problems.warning(
          source,
          peaks
              + " Its scale looks like the acceleration of gravity, but a record already has its"
              + " unit. Remove the scale, or give the peak.");
    } else if (peak > 5 || peak < 1e-3) {
      problems.warning(ProblemCode.SUSPECT_UNIT, source, peaks + " Check its unit.");
    }
  }

  /**
   * Returns the displacement of its supports in time. A record of displacement keeps its last
   * value.
   */
  public DoubleUnaryOperator displacement() {
    GroundMotion motion = signal.motion();
    DoubleUnaryOperator place =
        motion.dimension().time() == 0
            ? time -> motion.at(Math.min(time, motion.duration()))
            : motion.integratedTwice();
    return time -> signal.scale() * place.applyAsDouble(time - signal.delay());
  }

  /** Returns the acceleration of each freedom for a unit one of the ground. */
  public double[] influence(Structure structure) {
    return influence(structure, axis, !direction.isTranslation(), centre);
  }

  /** Returns the same for any motion along an axis, or about it if it turns. */
  public static double[] influence(
      Structure structure, Vector3 axis, boolean turns, Optional<Vector3> centre) {
    double[] influence = new double[structure.freedoms().size()];
    List<PreparedModel.Node> nodes = structure.model().nodes();
    Vector3 mean =
        nodes.stream()
            .map(PreparedModel.Node::position)
            .reduce(Vector3.ZERO, Vector3::plus)
            .times(1.0 / nodes.size());
    Vector3 pivot =
        centre.orElse(new Vector3(mean.x(), mean.y(), FloorNodes.base(structure.model())));
    for (int index = 0; index < structure.points().size(); index++) {
      Point node = structure.points().get(index);
      int at = Freedoms.PER_NODE * index;
      Vectors.copy(axis.toArray(), influence, turns ? at + 3 : at);
      if (turns) {
        Vectors.copy(axis.cross(node.position().minus(pivot)).toArray(), influence, at);
      }
    }
    return influence;
  }
}
