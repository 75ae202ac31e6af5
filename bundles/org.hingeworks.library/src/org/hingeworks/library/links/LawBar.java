package org.hingeworks.library.links;

import java.util.List;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.laws.LawMaterial;

/** A bar that follows a law of its own: of force and elongation, or of stress and strain. */
final class LawBar extends BarLaw {
  private final Spring spring;
  private final double area;
  private final double scale;
  private final double gauge;
  private final double yieldStrain;
  private double strain;
  private double ductility;

  /** Makes one whose law gives its force from its elongation. */
  LawBar(Law law, double length) {
    this(law, 1, length, length, Double.POSITIVE_INFINITY);
  }

  /** Makes one of a material, which strains over the gauge. */
  LawBar(LawMaterial material, double area, double gauge) {
    this(material.law(), area, 1, gauge, material.yieldStrain());
  }

  private LawBar(Law law, double area, double scale, double gauge, double yieldStrain) {
    spring = new Spring(law);
    this.area = area;
    this.scale = scale;
    this.gauge = gauge;
    this.yieldStrain = yieldStrain;
  }

  @Override
  void respond(double newStrain) {
    strain = newStrain;
    LawResponse response = spring.respond(scale * strain);
    force = area * response.force;
    tangent = area * scale * response.tangent;
  }

  @Override
  void commit() {
    spring.commit();
    ductility = Math.max(ductility, Math.abs(strain) / yieldStrain);
  }

  @Override
  void transfer(StateStream stream) {
    spring.transfer(stream);
    ductility = stream.transfer(ductility);
  }

  @Override
  double strain() {
    return strain;
  }

  @Override
  double plasticStrain() {
    return spring.plastic() / scale;
  }

  @Override
  double storedEnergy() {
    return area * spring.response.stored / scale;
  }

  @Override
  double hasYielded() {
    return spring.yieldedShare();
  }

  @Override
  double ductility() {
    return ductility;
  }

  @Override
  List<Readout> readouts() {
    return List.of(spring.readout(Spring.FORCES, "x", area, gauge / scale));
  }
}
