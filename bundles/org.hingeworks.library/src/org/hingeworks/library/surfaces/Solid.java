package org.hingeworks.library.surfaces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;

/** A {@link Continuum} in space. It asks only for the translations that move it in its plane. */
final class Solid implements BasicSystem {
  private static final int CORNERS = Interpolation.CORNERS;
  private static final Readout.Layout LAYOUT =
      new Readout.Layout("solids")
          .with("x y z", Dimension.LENGTH)
          .with("stress_x stress_z stress_across stress_shear mises", Dimension.STRESS)
          .with("strain_x strain_z strain_across strain_shear plastic_strain", Dimension.NONE)
          .linearIn("stress_x stress_z stress_across stress_shear");
  final List<Freedom> translations = new ArrayList<>();

  private final Continuum continuum;

  /** For each freedom, the motion in the plane that a unit of it causes. */
  private final List<double[]> shares = new ArrayList<>();

  private final double[] motion = new double[CORNERS];
  private final double[] planeForces = new double[CORNERS];
  private final double[] planeTangent = new double[CORNERS * CORNERS];
  private final double[] column = new double[CORNERS];

  Solid(SolidShape shape, Continuum continuum) {

    this.continuum = continuum;
    // The member's end comes last.
    for (int corner : shape.isTriangle() ? new int[] {0, 1, 2} : new int[] {0, 1, 3, 2}) {
      for (int axis = 0; axis < 3; axis++) {
        double[] share = new double[CORNERS];
        for (int c = 0; c < 4; c++) {
          if (shape.node(c) == shape.node(corner)) {
            share[2 * c] = shape.axes().x().get(axis);
            share[2 * c + 1] = shape.axes().z().get(axis);
          }
        }
        if (Vectors.dot(share, share) > 1e-18) {
          shares.add(share);
          translations.add(
              new Freedom(
                  shape.node(corner), Direction.TRANSLATIONS.get(axis).word(), Vector3.ZERO));
        }
      }
    }
  }

  @Override
  public boolean respond(double[] displacements, double[] forces) {
    Arrays.fill(motion, 0);
    for (int i = 0; i < forces.length; i++) {
      Vectors.addScaled(displacements[i], shares.get(i), motion);
    }
    boolean sound = continuum.respond(motion, planeForces);
    for (int i = 0; i < forces.length; i++) {
      forces[i] = Vectors.dot(shares.get(i), planeForces);
    }
    return sound;
  }

  @Override
  public void tangent(double[] stiffness) {
    continuum.tangent(planeTangent);
    for (int j = 0; j < shares.size(); j++) {
      Arrays.fill(column, 0);
      for (int k = 0; k < planeTangent.length; k++) {
        column[k / CORNERS] += planeTangent[k] * shares.get(j)[k % CORNERS];
      }
      for (int i = 0; i < shares.size(); i++) {
        stiffness[i * shares.size() + j] = Vectors.dot(shares.get(i), column);
      }
    }
  }

  @Override
  public void commit() {
    continuum.commit();
  }

  @Override
  public void revert() {
    continuum.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    continuum.transfer(stream);
  }

  @Override
  public double storedEnergy() {
    return continuum.energy();
  }

  @Override
  public List<Readout> readouts() {
    return IntStream.range(0, continuum.points.length)
        .mapToObj(p -> readout(continuum.sites.get(p), continuum.points[p]))
        .toList();
  }

  private static Readout readout(Interpolation.Site site, SolidPoint point) {
    return new Readout(
        LAYOUT,
        site.name(),
        (values, at) -> {
          Vectors.copy(site.position().toArray(), values, at);
          Vectors.copy(point.stress, values, at + 3);
          values[at + 6] /= Math.sqrt(2);
          values[at + 7] = point.mises();
          Vectors.copy(point.strain, values, at + 8);
          values[at + 11] *= Math.sqrt(2);
          values[at + 12] = point.plasticStrain();
        });
  }

  @Override
  public double yieldedShare(int end) {
    double yielded = 0;
    double whole = 0;
    for (int p = 0; p < continuum.points.length; p++) {
      whole += continuum.sites.get(p).volume();
      yielded += continuum.points[p].plasticStrain() > 0 ? continuum.sites.get(p).volume() : 0;
    }
    return yielded / whole;
  }
}
