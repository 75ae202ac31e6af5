package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Constraints;
import org.hingeworks.solver.structure.GeneralisedDisplacement;
import org.hingeworks.solver.structure.Structure;
import org.hingeworks.solver.structure.TrialVector;

/**
 * Steps along the path of equilibrium by a distance, wherever that leads (Riks 1979, Ramm 1981;
 * cited from memory). The first move of a step has the given size; the later ones satisfy b.dq = 0
 * for the vector b of what is held.
 */
public final class ArcLength extends FreeFactor {
  /**
   * What the size of a step is measured by: all translations, the largest, or the largest measure.
   */
  public enum Size {
    ARC,
    LARGEST,
    MEASURES
  }

  /**
   * What iterations leave alone: the step so far, the loads' work, what set the size, the loads, or
   * a measure.
   */
  public enum Hold {
    ARC,
    WORK,
    CRITICAL,
    LOAD,
    MEASURE
  }

  /** Which way a step goes: as the last did, up in load, by Bergan's stiffness, up in a measure. */
  public enum Sense {
    ONWARD,
    LOAD,
    STIFFNESS,
    MEASURE
  }

  /**
   * The three choices, with the measures that they may refer to.
   *
   * @param rising the measure of the sense; without one, that which set the size
   */
  public record Rules(
      Size size,
      Hold hold,
      Sense sense,
      List<GeneralisedDisplacement> measures,
      Optional<GeneralisedDisplacement> held,
      Optional<GeneralisedDisplacement> rising) {
    public static final Rules USUAL =
        new Rules(Size.ARC, Hold.ARC, Sense.ONWARD, List.of(), Optional.empty(), Optional.empty());
  }

  private final Rules rules;
  private final double[] slides;
  private final double[] held;
  private final double[] critical;
  private final double[] named;
  private double distance;
  private boolean moved;
  private boolean underWay;

  /**
   * Starts a path. It is under way if the structure's last step lies on it; otherwise the loads
   * rise at first.
   */
  public ArcLength(Structure structure, LoadControl loading, Rules rules, boolean underWay) {
    super(structure, loading);
    this.rules = rules;
    this.underWay = underWay;
    slides = new double[patternMotion.length];
    Arrays.setAll(
        slides,
        i -> structure.freedoms().direction(structure.constraints().freedomOf(i)) < 3 ? 1 : 0);
    held = new double[slides.length];
    critical = new double[slides.length];
    named = new double[slides.length];
    rules.held().ifPresent(measure -> measure.addForce(structure.constraints(), 1, named));
  }

  @Override
  public void begin(double from, double to) {
    distance = to - from;
    moved = false;
  }

  /** Returns the length of a change of the equations, by its translations. */
  public double length(double[] change) {
    Arrays.setAll(held, i -> slides[i] * change[i]);
    return Math.sqrt(Vectors.dot(held, held));
  }

  @Override
  public void correct(Tangent tangent, double[] residual, double[] change) {
    tangent.solve(residual, change);
    if (!moved) {
      double unit = unitSize();
      addFactor(sense() * distance / unit, change);
    } else if (rules.hold() != Hold.LOAD) {
      TrialVector values = structure.values();
      Arrays.setAll(held, i -> slides[i] * (values.trial[i] - values.committed[i]));
      double[] b =
          switch (rules.hold()) {
            case ARC -> held;
            case WORK -> patternForces;
            case MEASURE -> named;
            default -> critical;
          };
      addFactor(-Vectors.dot(b, change) / Vectors.dot(b, patternMotion), change);
    }
  }

  /** Returns the size of the pattern's motion, and notes what sets it. */
  private double unitSize() {
    double length = length(patternMotion);
    Arrays.fill(critical, 0);
    if (rules.size() == Size.MEASURES) {
      Constraints constraints = structure.constraints();
      Collections.max(
              rules.measures(),
              Comparator.comparingDouble(m -> Math.abs(m.change(constraints, patternMotion))))
          .addForce(constraints, 1, critical);
    } else if (rules.size() == Size.LARGEST) {
      critical[Vectors.largest(held)] = 1;
    } else {
      Vectors.addScaled(1 / length, held, critical);
    }
    return Math.abs(Vectors.dot(critical, patternMotion));
  }

  private double sense() {
    length(structure.values().lastChange);
    double sign =
        switch (rules.sense()) {
          case ONWARD -> underWay ? Vectors.dot(held, patternMotion) : 1;
          case LOAD -> 1;
          case STIFFNESS -> Vectors.dot(patternForces, patternMotion);
          case MEASURE ->
              rules.rising().isPresent()
                  ? rules.rising().get().change(structure.constraints(), patternMotion)
                  : Vectors.dot(critical, patternMotion);
        };
    return sign < 0 ? -1 : 1;
  }

  @Override
  public void move(double change) {
    moved = true;
    super.move(change);
  }

  @Override
  public boolean isOnTarget() {
    return moved;
  }

  @Override
  public void commit() {
    underWay = true;
  }

  @Override
  public void transfer(StateStream stream) {
    underWay = stream.transfer(underWay ? 1 : 0) > 0;
  }
}
