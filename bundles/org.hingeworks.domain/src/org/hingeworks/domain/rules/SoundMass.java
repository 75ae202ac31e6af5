package org.hingeworks.domain.rules;

import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Mass;
import org.hingeworks.domain.MassFromLoad;
import org.hingeworks.domain.NodalMass;
import org.hingeworks.domain.queries.Items;

/** A mass is not negative, and acts either along translations or about rotations. */
final class SoundMass extends Rule<Mass> {
  SoundMass() {
    super(Mass.class, ProblemCode.BAD_MASS);
  }

  @Override
  void check(Mass mass, RuleFindings findings) {

    long along =
        mass.getDofs().stream().filter(dof -> Items.direction(dof).isTranslation()).count();
    if (mass.getDofs().contains(Dof.WARP)
        || mass instanceof MassFromLoad && along < mass.getDofs().size()) {
      throw fault(mass, "This mass cannot act in these directions. Use x, y or z.");
    }
    if (along > 0 && along < mass.getDofs().size()) {
      throw fault(mass, "A mass and a moment of inertia need a line each. Split this one.");
    }
    if (mass instanceof NodalMass lumped && lumped.getValue() < 0) {
      throw fault(mass, DomainPackage.Literals.NODAL_MASS__VALUE, "A mass cannot be negative.");
    }
  }
}
