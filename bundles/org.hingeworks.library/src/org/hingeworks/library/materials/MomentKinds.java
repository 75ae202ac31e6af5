package org.hingeworks.library.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.EndHinges;
import org.hingeworks.mechanics.hinges.LawHinge;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.DeterioratingFamily;
import org.hingeworks.mechanics.laws.LawFamily;
import org.hingeworks.mechanics.laws.Measure;
import org.hingeworks.mechanics.laws.PinchingFamily;
import org.hingeworks.mechanics.laws.TakedaFamily;
import org.hingeworks.mechanics.laws.YieldingFamily;

/**
 * The laws of moment and rotation, as connections. Their signs are those of a member's My and Mz.
 */
public abstract class MomentKinds extends FamilyKind<Connection> {
  private static final Parameter<List<String>> ABOUT =
      Parameter.choice(
              "about",
              "The member's axes about which it turns; by default y alone. Positive My is hogging",
              "y",
              "z")
          .optional()
          .list();

  /** Stands for any member's stiffness while the other values are checked, in N m. */
  private static final double ANY_MEMBER = 1e15;

  private MomentKinds(LawFamily family) {
    super(family, ABOUT);
  }

  @Override
  public final Connection create(Arguments arguments) {
    boolean rigid = family.isRigid(arguments);
    Law own = family.create(arguments, ANY_MEMBER);
    List<Action> axes =
        arguments.getOr(ABOUT, List.of("y")).stream()
            .distinct()
            .map(axis -> axis.equals("y") ? Action.MY : Action.MZ)
            .toList();
    EndHinges hinges =
        end -> {
          List<LawHinge> all = new ArrayList<>();
          for (Action axis : axes) {
            double member = 6 * end.rigidity().applyAsDouble(axis) / end.length();
            all.add(
                new LawHinge(
                    end.at(), axis, rigid ? family.create(arguments, member) : own, rigid));
          }
          return all;
        };
    return new Connection(hinges, rigid ? Optional.empty() : Optional.of(own));
  }

  /** The bilinear laws. */
  public static final class Yielding extends MomentKinds {
    public Yielding() {
      super(new YieldingFamily(Measure.MOMENT));
    }
  }

  /** The pullout law. */
  public static final class Pinching extends MomentKinds {
    public Pinching() {
      super(new PinchingFamily(Measure.MOMENT));
    }
  }

  /** Takeda's law. */
  public static final class Takeda extends MomentKinds {
    public Takeda() {
      super(new TakedaFamily(Measure.MOMENT));
    }
  }

  /** The law of Ibarra, Medina and Krawinkler. */
  public static final class Deteriorating extends MomentKinds {
    public Deteriorating() {
      super(new DeterioratingFamily(Measure.MOMENT));
    }
  }
}
