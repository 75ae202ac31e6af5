package org.hingeworks.prepare.steps;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.ElementLoad;
import org.hingeworks.domain.PipePressure;
import org.hingeworks.domain.Prestress;
import org.hingeworks.domain.TemperatureLoad;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.prepare.PreparedModel;

/** Turns temperature, pressure in a pipe, and prestress into the strain that each causes. */
public final class Strains {
  private Strains() {}

  static PreparedModel.MemberStrain of(ElementLoad load, PreparedModel.Member member) {
    Section section =
        member
            .design()
            .crossSection()
            .filter(
                any ->
                    member.design().takesStrain()
                        || load instanceof TemperatureLoad && member.design().followsHeat())
            .orElseThrow(
                () ->
                    MemberLoads.refuse(
                        load, member.name() + " is of a kind that cannot take this load."));
    List<Stretch> stretches = member.design().stretches();
    if (!(load instanceof Prestress)) {
      requireAlike(load, member, section);
    }
    if (load instanceof TemperatureLoad heat) {
      PreparedModel.MemberStrain strain = thermal(heat, member, section.material().expansion());
      stretches.forEach(own -> requireFollowed(strain, own.section()));
      return strain;
    }
    double strain =
        load instanceof PipePressure pipe
            ? endThrust(pipe, section) / (section.material().modulus() * section.constants().area())
            : FixedEndForces.axialStrain(member.design(), ((Prestress) load).getValue());
    return new PreparedModel.MemberStrain(
        member, strain, PlanePoint.ORIGIN, PlanePoint.ORIGIN, Heat.NONE, Items.source(load));
  }

  /** The strain is the same all along a member. */
  private static void requireAlike(ElementLoad load, PreparedModel.Member member, Section section) {
    for (Stretch own : Stretch.covering(member.design())) {
      if (load instanceof PipePressure
          ? own.section() != section
          : own.section().material().expansion() != section.material().expansion()) {
        throw MemberLoads.refuse(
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
          ProblemCode.BAD_LOAD,
          strain.source(),
          strain.member().name()
              + " would keep its cold strength. Make it a fibre beam in the spread form, or curved,"
              + " and all of ec3steel.");
    }
    if (HeatedMaterial.isExceeded(section, strain.heat())) {
      throw new InputException(
          ProblemCode.BAD_LOAD,
          strain.source(),
          strain.member().name()
              + " gets hotter than its material's data reach. This is the rise above 20 degC."
              + " Lower it.");
    }
  }

  /** A fibre's strain is e + z ky - y kz. */
  private static PreparedModel.MemberStrain thermal(
      TemperatureLoad heat, PreparedModel.Member member, double expansion) {
    if (expansion == 0) {
      throw MemberLoads.refuse(
          heat, "the material of " + member.name() + " has no expansion. Give it one.");
    }
    double[] curvatures = {0, expansion * heat.getGradientY(), expansion * heat.getGradientZ()};
    double axial = expansion * heat.getRise();
    PlanePoint principal =
        new PlanePoint(curvatures[2], -curvatures[1])
            .turned(-member.design().crossSection().orElseThrow().axes().angle());
    return new PreparedModel.MemberStrain(
        member,
        axial,
        principal,
        PlanePoint.ORIGIN,
        Heat.NONE.plus(1 / expansion, new Heat(axial, curvatures[1], curvatures[2])),
        Items.source(heat));
  }

  /** By Lamé, p (1 - 2 nu) times the bore. A ring has J = 2 I, and a bore of 2 pi I / A - A / 2. */
  private static double endThrust(PipePressure load, Section section) {
    SectionConstants c = section.constants();
    double bore = 2 * Math.PI * c.inertiaY() / c.area() - c.area() / 2;
    if (Math.abs(c.torsion() / (2 * c.inertiaY()) - 1) > 0.01 || bore < 0.01 * c.area()) {
      throw MemberLoads.refuse(
          load, "pressure acts inside round pipes only. For a panel, use surface.");
    }
    double poisson = section.material().modulus() / (2 * section.material().shearModulus()) - 1;
    return load.getValue() * bore * (1 - 2 * poisson);
  }
}
