package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.SIZE;

import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A beam in its basic system: the elastic beam in series with its plastic hinges and end springs, v
 * = elastic + plastic + springs (Shugyo 2001, Eq. 24), in total form.
 */
final class SeriesSystem {
  private static final EndSpring[] NO_SPRINGS = {};

  final ElasticBeam elastic;
  final FibreSections sections;
  final EndSpring[] springs;
  final @Nullable EndCompliance joints;

  /** The trial basic forces and elastic deformations. */
  final double[] forces = new double[SIZE];

  final double[] elasticPart = new double[SIZE];

  private final double length;
  private final double[] committedElastic = new double[SIZE];
  private @Nullable SeriesSolver solver;

  SeriesSystem(
      ElasticBeam elastic,
      FibreSections sections,
      EndSpring[] springs,
      @Nullable EndCompliance joints,
      double length) {
    this.joints = joints;
    this.elastic = elastic;
    this.sections = sections;
    this.springs = springs.length == 0 ? NO_SPRINGS : springs;
    this.length = length;
  }

  /** Finds the forces for total deformations. Returns false if that fails. */
  boolean update(double[] v, double tolerance) {
    if (isPlain()) {
      Basic.subtract(v, sections.plastic, elasticPart);
      elastic.forces(elasticPart, forces);
      if (!sections.activate(forces)) {
        return true;
      }
      solver().forget();
    }
    return solver().solve(v, tolerance);
  }

  /** Returns whether nothing but the elastic beam deforms. */
  boolean isPlain() {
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
  void tangent(double[] k) {
    if (isPlain()) {
      elastic.tangent(k);
    } else {
      solver().tangent(k);
    }
  }

  /** Settles the slopes of the sections and the springs for a linear analysis. */
  void linearise(boolean unloads) {
    sections.linearise(unloads);
    for (int i = 0; unloads && i < springs.length; i++) {
      springs[i].takeStifferSide();
    }
  }

  /** Gives the change of the elastic beam's deformations that goes with a change of the forces. */
  void elasticChange(double[] forceChange, double[] change) {
    BasicInverse flexibility = new BasicInverse(elastic.size());
    elastic.tangent(flexibility.matrix);
    flexibility.invert();
    Basic.multiply(flexibility.matrix, elastic.size(), forceChange, 0, change, 0);
  }

  /** Adds to the forces, and keeps the shape and the slopes of all parts as they are. */
  void addForces(double[] forceChange) {
    double[] strained = new double[SIZE];
    elasticChange(forceChange, strained);
    Vectors.addScaled(1, elasticPart, strained);
    elastic.keepingShape(() -> elastic.forces(strained, forces));
  }

  /** Takes the total deformations. What no other part has of them is in the elastic joints. */
  double storedEnergy(double[] v) {
    double energy = elastic.energy();
    for (int i = 0; joints != null && i < SIZE; i++) {
      energy += forces[i] * (v[i] - elasticPart[i] - sections.plastic[i]) / 2;
    }
    for (EndSpring spring : springs) {
      energy +=
          spring.storedEnergy()
              - (joints == null ? 0 : forces[spring.component] * spring.rotation() / 2);
    }
    return energy;
  }

  void commit() {
    Vectors.copy(elasticPart, committedElastic);
    if (!isPlain()) {
      int before = sections.activeCount;
      sections.commit();
      for (EndSpring spring : springs) {
        spring.commit();
      }
      solver().committed(sections.activeCount != before);
    }
  }

  void revert() {
    Vectors.copy(committedElastic, elasticPart);
    sections.revert();
    for (EndSpring spring : springs) {
      spring.revert();
    }
    SeriesSolver existing = solver;
    if (existing != null) {
      existing.forget();
    }
  }

  void transfer(StateStream stream) {
    stream.transfer(committedElastic);
    sections.transfer(stream);
    for (EndSpring spring : springs) {
      spring.transfer(stream);
    }
    revert();
  }
}
