package org.hingeworks.model.expansion;

import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.model.frame.Component;
import org.hingeworks.model.frame.PipePressure;
import org.hingeworks.model.frame.Prestress;
import org.hingeworks.model.frame.StrainLoad;
import org.hingeworks.model.frame.Temperature;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;

/** Turns temperature, pressure in a pipe, and prestress into the strain that each causes. */
final class Strains {
  private Strains() {}

  static PreparedModel.MemberStrain of(StrainLoad load, PreparedModel.Member member, Scope scope) {
    Section section =
        member
            .design()
            .crossSection()
            .filter(
                any ->
                    member.design().takesStrain()
                        || load instanceof Temperature && member.design().followsHeat())
            .orElseThrow(
                () ->
                    scope.refuse(
                        load, member.name() + " is of a kind that cannot take this load."));
    List<Stretch> stretches = member.design().stretches();
    if (!(load instanceof Prestress)) {
      requireAlike(load, member, section, scope);
    }
    if (load instanceof Temperature heat) {
      PreparedModel.MemberStrain strain =
          thermal(heat, member, section.material().expansion(), scope);
      stretches.forEach(own -> requireFollowed(strain, own.section()));
      return strain;
    }
    double strain =
        load instanceof PipePressure
            ? endThrust(load, section, scope)
                / (section.material().modulus() * section.constants().area())
            : FixedEndForces.axialStrain(
                member.design(), scope.quantity(load.getValue(), Dimension.FORCE));
    return new PreparedModel.MemberStrain(
        member, strain, PlanePoint.ORIGIN, PlanePoint.ORIGIN, Heat.NONE, scope.source(load));
  }

  /** The strain is the same all along a member. */
  private static void requireAlike(
      StrainLoad load, PreparedModel.Member member, Section section, Scope scope) {
    for (Stretch own : Stretch.covering(member.design())) {
      if (load instanceof PipePressure
          ? own.section() != section
          : own.section().material().expansion() != section.material().expansion()) {
        throw scope.refuse(
            load,
            "the sections of "
                + member.name()
                + " would strain unequally. Make each a member of its own.");
      }
    }
  }

  private static void requireFollowed(PreparedModel.MemberStrain strain, Section section) {
    boolean weakens =
        section.material() instanceof HeatedMaterial
            || section.fibres().stream()
                .anyMatch(fibre -> fibre.material() instanceof HeatedMaterial);
    if (weakens && !strain.member().design().followsHeat()) {
      throw new InputException(
          strain.source(),
          strain.member().name()
              + " would keep its cold strength. Make it a fibre beam in the spread form, or curved,"
              + " and all of hot steel.");
    }
    if (HeatedMaterial.isExceeded(section, strain.heat())) {
      throw new InputException(
          strain.source(),
          strain.member().name()
              + " gets hotter than its material's data reach. This is the rise above 20 degC."
              + " Lower it.");
    }
  }

  /** A fibre's strain is e + z ky - y kz. */
  private static PreparedModel.MemberStrain thermal(
      Temperature heat, PreparedModel.Member member, double expansion, Scope scope) {
    if (expansion == 0) {
      throw scope.refuse(
          heat, "the material of " + member.name() + " has no expansion. Give it one.");
    }
    double[] curvatures = new double[3];
    for (Component gradient : heat.getGradients()) {
      Direction axis =
          Direction.parse(
              gradient.getDirection(), List.of(Direction.Y, Direction.Z), scope.source(gradient));
      curvatures[axis.ordinal()] +=
          expansion
              * scope.quantity(
                  gradient.getValue(), Dimension.TEMPERATURE.times(Dimension.LENGTH.power(-1)));
    }
    double axial = expansion * scope.quantity(heat.getValue(), Dimension.TEMPERATURE);
    PlanePoint principal =
        new PlanePoint(curvatures[2], -curvatures[1])
            .turned(-member.design().crossSection().orElseThrow().axes().angle());
    return new PreparedModel.MemberStrain(
        member,
        axial,
        principal,
        PlanePoint.ORIGIN,
        Heat.NONE.plus(1 / expansion, new Heat(axial, curvatures[1], curvatures[2])),
        scope.source(heat));
  }

  /** By Lamé, p (1 - 2 nu) times the bore. A ring has J = 2 I, and a bore of 2 pi I / A - A / 2. */
  private static double endThrust(StrainLoad load, Section section, Scope scope) {
    SectionConstants c = section.constants();
    double bore = 2 * Math.PI * c.inertiaY() / c.area() - c.area() / 2;
    if (Math.abs(c.torsion() / (2 * c.inertiaY()) - 1) > 0.01 || bore < 0.01 * c.area()) {
      throw scope.refuse(load, "pressure acts inside round pipes only. For a panel, use surface.");
    }
    double poisson = section.material().modulus() / (2 * section.material().shearModulus()) - 1;
    return scope.quantity(load.getValue(), Dimension.STRESS) * bore * (1 - 2 * poisson);
  }
}
