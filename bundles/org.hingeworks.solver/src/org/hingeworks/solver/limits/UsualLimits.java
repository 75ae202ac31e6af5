package org.hingeworks.solver.limits;

import java.util.List;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;

/** The limits on recorded results that have names of their own. */
public final class UsualLimits {
  static final Parameter<List<String>> MEMBERS =
      Parameter.name(
              "members", Category.MEMBER, "The members in which the limit holds; by default all")
          .optional()
          .list();

  private UsualLimits() {}

  private static Limit of(
      Arguments arguments,
      Parameter<Double> maximum,
      Dimension dimension,
      String field,
      List<List<String>> columns) {
    return new FieldLimit(
        field,
        columns,
        arguments.get(MEMBERS),
        new Amount(arguments.get(maximum), dimension, false, false),
        arguments.source());
  }

  /** Storey drift. */
  public static final class Drift implements Kind<Limit> {
    private static final Parameter<Double> MAXIMUM =
        Parameter.quantity("maximum", Dimension.NONE, "The drift that is allowed")
            .formerly("most", "maximum")
            .positive()
            .usually(0.05, 20, "%");

    @Override
    public String name() {
      return "drift";
    }

    @Override
    public String help() {
      return "The drift of any storey along x or y, in its worst column or wall";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(MAXIMUM);
    }

    @Override
    public Limit create(Arguments arguments) {
      return of(
          arguments,
          MAXIMUM,
          Dimension.NONE,
          Schema.STOREYS.id(),
          Variable.WORST_DRIFT.names().stream().map(List::of).toList());
    }
  }

  /** Plastic, total or chord rotation. */
  public static final class Rotation implements Kind<Limit> {
    private static final Parameter<Double> MAXIMUM =
        Parameter.angle("maximum", "The rotation that is allowed")
            .formerly("most", "maximum")
            .positive();
    private static final Parameter<String> OF =
        Parameter.choice(
                "of",
                "Which rotation: a hinge's since it yielded, a hinge's with cracking and the"
                    + " elastic turn of a connection, or a member's end against its chord",
                "plastic",
                "total",
                "chord")
            .orElse("plastic");

    @Override
    public String name() {
      return "rotation";
    }

    @Override
    public String help() {
      return "The plastic, total or chord rotation at any hinge or end, about y and z together";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(MAXIMUM, OF, MEMBERS);
    }

    @Override
    public Limit create(Arguments arguments) {
      Variable rotation =
          switch (arguments.get(OF)) {
            case "chord" -> Variable.CHORD_ROTATION;
            case "total" -> Variable.TOTAL_ROTATION;
            default -> Variable.PLASTIC_ROTATION;
          };
      return of(
          arguments,
          MAXIMUM,
          Dimension.NONE,
          (rotation == Variable.CHORD_ROTATION ? Schema.CHORD_ROTATIONS : Schema.HINGES).id(),
          List.of(rotation.names()));
    }
  }

  /** Member shear. */
  public static final class Shear implements Kind<Limit> {
    private static final Parameter<Double> MAXIMUM =
        Parameter.quantity("maximum", Dimension.FORCE, "The shear strength")
            .formerly("most", "maximum")
            .positive();
    private static final Parameter<String> ALONG =
        Parameter.choice("along", "The local axis; by default the resultant of both", "y", "z")
            .optional();

    @Override
    public String name() {
      return "shear";
    }

    @Override
    public String help() {
      return "The shear force in members, which fibres do not check";
    }

    @Override
    public List<Parameter<?>> parameters() {
      return List.of(MAXIMUM, ALONG, MEMBERS);
    }

    @Override
    public Limit create(Arguments arguments) {
      return of(
          arguments,
          MAXIMUM,
          Dimension.FORCE,
          Schema.MEMBER_FORCES.id(),
          List.of(
              arguments.has(ALONG)
                  ? List.of(Variable.SHEAR_FORCE.along(arguments.get(ALONG)))
                  : Variable.SHEAR_FORCE.names()));
    }
  }
}
