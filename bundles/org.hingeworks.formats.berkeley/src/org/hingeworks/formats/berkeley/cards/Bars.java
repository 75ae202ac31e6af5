package org.hingeworks.formats.berkeley.cards;

import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.LoadDefinition;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.Prestress;
import org.hingeworks.model.frame.Reference;

/** The truss bar of all three programs. */
public final class Bars {
  /** Stresses are sizes. The ratio is that of the slope after yield to the modulus. */
  public record Steel(
      double modulus,
      double ratio,
      double tension,
      double compression,
      boolean buckles,
      Card card) {}

  private Bars() {}

  /**
   * A bar that yields alike both ways is a truss, which can be prestressed. Any other is a link.
   */
  public static void make(
      Sketch sketch, MemberDefinition member, Steel steel, double area, double length) {
    if (!steel.buckles
        && steel.tension == steel.compression
        && steel.tension < 0.01 * steel.modulus
        && steel.ratio <= 0.9) {
      member.setKind("brb");
      Reference material =
          sketch.define(
              Syntax.FACTORY.createMaterialDefinition(),
              "Material",
              "steel",
              new double[] {steel.modulus, steel.tension, steel.ratio},
              steel.card,
              own -> {
                Sketch.set(own, "E", steel.modulus);
                Sketch.set(own, "fy", steel.tension);
                Sketch.set(own, "hardening", steel.ratio);
              });
      member.setSection(
          sketch.section(material, steel.card, area, area * area, area * area, area * area));
    } else if (!steel.buckles && Math.min(steel.tension, steel.compression) >= steel.modulus) {
      member.setKind("brb");
      member.setSection(
          sketch.section(
              sketch.elastic(steel.modulus, 0.3, steel.card),
              steel.card,
              area,
              area * area,
              area * area,
              area * area));
    } else {
      member.setKind("link");
      double stiffness = steel.modulus * area / length;
      Syntax.set(
          member,
          "law",
          sketch.define(
              Syntax.FACTORY.createLawDefinition(),
              "Law",
              "elastoplastic",
              new double[] {
                stiffness,
                area * steel.tension,
                area * steel.compression,
                steel.ratio,
                steel.buckles ? 1 : 0
              },
              steel.card,
              law -> {
                Sketch.set(law, "stiffness", stiffness);
                // A bar without strength one way still needs a trace of it.
                double trace = 1e-9 * Math.max(steel.tension, steel.compression);
                Sketch.set(
                    law,
                    "strength",
                    area * Math.max(trace, steel.tension),
                    area * Math.max(trace, steel.compression));
                Sketch.set(law, "ratio", steel.ratio);
                Sketch.words(law, "unloading", steel.buckles ? "buckling" : "inelastic");
              }));
      Sketch.words(member, "role", "whole");
    }
  }

  /** Adds the tension that a member has between fixed ends. */
  public static void prestress(
      Sketch sketch, LoadDefinition load, Reference member, double tension, Card card) {
    if (tension != 0) {
      Prestress prestress = sketch.at(Syntax.FACTORY.createPrestress(), card.location());
      prestress.getTargets().add(member);
      prestress.setValue(Sketch.number(tension));
      load.getBody().add(prestress);
    }
  }
}
