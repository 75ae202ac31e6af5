package org.hingeworks.library.materials;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.laws.DeterioratingFamily;
import org.hingeworks.mechanics.laws.GapFamily;
import org.hingeworks.mechanics.laws.LawFamily;
import org.hingeworks.mechanics.laws.Measure;
import org.hingeworks.mechanics.laws.PinchingFamily;
import org.hingeworks.mechanics.laws.TakedaFamily;
import org.hingeworks.mechanics.laws.YieldingFamily;

/** The laws of force and displacement. */
public abstract class LawKinds extends FamilyKind<Law> {
  private LawKinds(LawFamily family) {
    super(family);
  }

  @Override
  public final Law create(Arguments arguments) {
    return family.create(arguments, 0);
  }

  /** The bilinear laws. */
  public static final class Yielding extends LawKinds {
    public Yielding() {
      super(new YieldingFamily(Measure.FORCE));
    }
  }

  /** The one-sided laws. */
  public static final class Gap extends LawKinds {
    public Gap() {
      super(new GapFamily(Measure.FORCE));
    }
  }

  /** The pullout law. */
  public static final class Pinching extends LawKinds {
    public Pinching() {
      super(new PinchingFamily(Measure.FORCE));
    }
  }

  /** Takeda's law. */
  public static final class Takeda extends LawKinds {
    public Takeda() {
      super(new TakedaFamily(Measure.FORCE));
    }
  }

  /** The law of Ibarra, Medina and Krawinkler. */
  public static final class Deteriorating extends LawKinds {
    public Deteriorating() {
      super(new DeterioratingFamily(Measure.FORCE));
    }
  }
}
