package org.hingeworks.library.surfaces;

import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.library.links.LumpedElement;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Quadrilateral;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.numerics.dense.Vectors;

/** A panel under a uniform shear strain, which is linear in the translations of its corners. */
final class Infill extends LumpedElement implements Capability.Fracture {
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("panels")
          .with("shear", Dimension.FORCE)
          .with("stress", Dimension.STRESS)
          .with("strain plastic_strain", Dimension.NONE);

  /** The corners in turn, by the member's numbers for its nodes; the end comes last. */
  private static final int[] CORNERS = {0, 1, 3, 2};

  private static final int[] NODES = {0, 2, 3, 1};

  /**
   * The thickness and the material of an infill.
   *
   * @param failure in yield strains
   * @param keepsHardening whether the elastic share stays after failure
   */
  record Wall(
      double thickness,
      double modulus,
      double ratio,
      double strength,
      double failure,
      boolean keepsHardening,
      double initial) {}

  private final Wall wall;
  private final Spring spring;
  private final double[] gradient;
  private final double volume;
  private final double section;

  private double strain;
  private double stress;
  private double modulus;
  private boolean broken;
  private boolean shed;

  Infill(Quadrilateral shape, Wall wall) {
    super(shape.diagonal().length() / 2);
    this.wall = wall;
    spring = new Spring(Laws.bilinear(wall.modulus(), wall.strength(), wall.ratio()));
    volume = wall.thickness() * shape.area().length();
    section = wall.thickness() * shape.width();

    gradient = new double[3 * CORNERS.length];
    for (int i = 0; i < CORNERS.length; i++) {
      freedoms.addAll(Freedom.at(NODES[i], Direction.TRANSLATIONS));
      Vectors.copy(shape.shearBy(CORNERS[i]).toArray(), gradient, 3 * i);
    }
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    strain = Vectors.dot(gradient, trial.displacements()) + wall.initial() / wall.modulus();
    LawResponse response = spring.respond(strain);
    modulus = shed ? wall.ratio() * wall.modulus() : response.tangent;
    stress = shed ? modulus * strain : response.force;
    Vectors.copy(gradient, forces);
    Vectors.scale(volume * (stress - wall.initial()), forces);
    return true;
  }

  @Override
  public void tangent(double[] stiffness) {
    for (int i = 0; i < stiffness.length; i++) {
      stiffness[i] =
          volume * modulus * gradient[i / gradient.length] * gradient[i % gradient.length];
    }
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    spring.linearise(unloads);
    modulus = shed ? modulus : spring.response.tangent;
  }

  @Override
  public boolean linearStationForces(double[] motion, double[] values, int at) {
    values[at + 2] = section * modulus * Vectors.dot(gradient, motion);
    return true;
  }

  @Override
  public void commit() {
    if (!shed) {
      spring.commit();
      broken |= Math.abs(strain) * wall.modulus() > wall.failure() * wall.strength();
    }
  }

  @Override
  public boolean hasFractured() {
    return broken && !shed;
  }

  @Override
  public boolean shedBrokenPart() {
    shed = wall.keepsHardening();
    return shed;
  }

  @Override
  public void transfer(StateStream stream) {
    spring.transfer(stream);
    broken = stream.transfer(broken ? 1 : 0) > 0;
    shed = stream.transfer(shed ? 1 : 0) > 0;
  }

  @Override
  public double storedEnergy() {
    double initial = wall.initial();
    return volume
        * ((shed ? stress * strain / 2 : spring.response.stored)
            - initial * (strain - initial / (2 * wall.modulus())));
  }

  /** The panel's shear across a level cut is reported as Vz. */
  @Override
  public void stationForces(double[] values, int at) {
    values[at + 2] = section * stress;
  }

  @Override
  public List<Readout> readouts() {
    return List.of(
        new Readout(
            LAYOUT,
            "span",
            (values, at) -> {
              values[at] = section * stress;
              values[at + 1] = stress;
              values[at + 2] = strain;
              values[at + 3] = spring.plastic();
            }));
  }

  @Override
  public double yieldedShare() {
    return spring.yieldedShare();
  }

  @Override
  public double plastic(int component) {
    return 0;
  }
}
