package org.hingeworks.mechanics.frame.state;

import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;

import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.body.BeamBody;
import org.hingeworks.mechanics.frame.body.ElasticBeam;
import org.hingeworks.mechanics.frame.ends.EndCompliance;
import org.hingeworks.mechanics.frame.ends.EndSpring;
import org.hingeworks.mechanics.frame.sections.FibreSections;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A frame element in its basic system: its body in series with its plastic hinges and end springs,
 * v = elastic + plastic + springs (Shugyo 2001, Eq. 24), in total form.
 */
public final class SeriesSystem {
  private static final EndSpring[] NO_SPRINGS = {};

  /** The elastic beam. It is the body, or else gives the scales and the span loads' rotations. */
  public final ElasticBeam elastic;

  public final BeamBody body;

  public final FibreSections sections;
  public final EndSpring[] springs;
  public final @Nullable EndCompliance joints;

  /** The trial basic forces, and the body's part of the deformations. */
  public final double[] forces = new double[SIZE];

  public final double[] bodyPart = new double[SIZE];

  private final double length;
  private final double[] committedBody = new double[SIZE];
  private @Nullable SeriesSolver solver;

  public SeriesSystem(
      ElasticBeam elastic,
      BeamBody body,
      FibreSections sections,
      EndSpring[] springs,
      @Nullable EndCompliance joints,
      double length) {
    this.joints = joints;
    this.elastic = elastic;
    this.body = body;
    this.sections = sections;
    this.springs = springs.length == 0 ? NO_SPRINGS : springs;
    this.length = length;
  }

  /** Finds the forces for total deformations. Returns false if that fails. */
  public boolean update(double[] v, double tolerance) {
    if (isPlain()) {
      Basic.subtract(v, sections.plastic, bodyPart);
      boolean sound = body.forces(bodyPart, forces);
      if (!sections.activate(forces)) {
        return sound;
      }
      solver().forget();
    }
    return solver().solve(v, tolerance) && body.settleReleases(forces);
  }

  /** Returns whether the body is a formulation's own, and not the elastic beam. */
  public boolean isCustom() {
    return body != elastic;
  }

  /** Returns whether nothing but the body deforms. */
  public boolean isPlain() {
    return springs.length == 0 && joints == null && sections.activeCount == 0;
  }

  private SeriesSolver solver() {
    SeriesSolver existing = solver;
    if (existing == null) {
      existing = new SeriesSolver(this, length);
      solver = existing;
    }
    return existing;
  }

  /** Gives d(forces) / d(deformations), in rows of eight. */
  public void tangent(double[] k) {
    if (isPlain()) {
      body.tangent(k);
    } else {
      solver().tangent(k);
    }
  }

  /** Settles the slopes of the sections and the springs for a linear analysis. */
  public void linearise(boolean unloads) {
    sections.linearise(unloads);
    body.linearise(unloads);
    for (int i = 0; unloads && i < springs.length; i++) {
      springs[i].takeStifferSide();
    }
  }

  /** Returns the stored energy at total deformations v. The linear springs have the rest of v. */
  public double storedEnergy(double[] v) {
    double energy = body.energy();
    for (int i = 0; joints != null && i < SIZE; i++) {
      energy += forces[i] * (v[i] - bodyPart[i] - sections.plastic[i]) / 2;
    }
    for (EndSpring spring : springs) {
      energy +=
          spring.storedEnergy()
              - (joints == null ? 0 : forces[spring.component] * spring.rotation() / 2);
    }
    return energy;
  }

  public void commit() {
    Vectors.copy(bodyPart, committedBody);
    body.system().commit();
    if (!isPlain()) {
      int before = sections.activeCount;
      sections.commit();
      for (EndSpring spring : springs) {
        spring.commit();
      }
      solver().committed(sections.activeCount != before);
    }
  }

  public void revert() {
    Vectors.copy(committedBody, bodyPart);
    sections.revert();
    body.system().revert();
    for (EndSpring spring : springs) {
      spring.revert();
    }
    SeriesSolver existing = solver;
    if (existing != null) {
      existing.forget();
    }
  }

  public void transfer(StateStream stream) {
    stream.transfer(committedBody);
    sections.transfer(stream);
    body.system().transfer(stream);
    for (EndSpring spring : springs) {
      spring.transfer(stream);
    }
    revert();
  }
}
