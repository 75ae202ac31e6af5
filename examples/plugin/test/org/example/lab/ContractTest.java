package org.example.lab;

import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.problems.Location;
import org.hingeworks.mechanics.contract.ElementContract;
import org.hingeworks.mechanics.contract.FormulationContract;
import org.hingeworks.mechanics.contract.LawContract;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.PlainMaterial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;

/** Holds the kinds to what the solver relies on, and the law to a loop worked by hand. */
public final class ContractTest {
  private ContractTest() {}

  /** Throws an assertion error at the first fault. */
  public static void main(String[] unused) {
    Law alloy = new SuperelasticKind.Superelastic(50e9, 400e6, 200e6, 0.02);
    LawContract.check(alloy, 0.05);

    // E is 50 GPa, and the plateaus rise by 1 GPa from 0.8 % and from 0.4 %.
    Spring fibre = new Spring(alloy);
    expect(fibre, 0.03, 400e6 + 1e9 * (0.03 - 0.008));
    expect(fibre, 0.01, 200e6 + 1e9 * (0.01 - 0.004));
    expect(fibre, 0, 0);

    // The contract cycles a member both ways, so the rod is both taut and slack.
    MemberSite site = new MemberSite(Vector3.ZERO, new Vector3(4, 1, 3), Vector3.ZERO);
    ElementContract.check(
        new TieRodKind()
            .create(arguments().with(MemberSite.PARAMETER, site).with(TieRodKind.RIGIDITY, 1e7)),
        site,
        0.04,
        true);
    // The formulation is tried with every geometry, with releases and connections, and with loads.
    var constants =
        new SectionConstants(
            0.1, 2e-3, 1e-3, 2e-3, 0, 0, 0, 0, PlanePoint.ORIGIN, PlanePoint.ORIGIN);
    var concrete = new PlainMaterial(new Elasticity(30e9, 12e9, 0, 0), Laws.linear(30e9));
    Arguments beam =
        arguments()
            .with(MemberSite.PARAMETER, site)
            .with(Section.PARAMETER, new Section(constants, concrete));
    FormulationContract.check(new CrackedKind(), beam, 0.04);
    System.out.println("The contracts hold.");
  }

  private static Arguments arguments() {
    return new Arguments(Location.of("test"));
  }

  private static void expect(Spring fibre, double strain, double stress) {
    double found = fibre.respond(strain).force;
    fibre.commit();
    if (Math.abs(found - stress) > 1) {
      throw new AssertionError("At " + strain + ": " + found + ", not " + stress);
    }
  }
}
