package org.hingeworks.library.frames.hinges;

import java.util.Optional;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.StateStream;

/** A rigid-plastic hinge about one axis. Its strength depends on N, but it only turns. */
public final class PlaneHinge extends SeriesHinge {
  private static final String SQUASHED =
      "the axial force passed the squash load, and a plane hinge does not yield along the"
          + " member. Use a larger section, or the lumped kind";

  private final Interaction[] sides;
  private double squashed;
  private double rotation;
  private double committedRotation;
  private double hasYielded;

  /** The size of the yield moment, linear between rising axial forces and zero beyond them. */
  public record Interaction(double[] axial, double[] moments) {
    /** Returns a strength that does not depend on N. */
    public static Interaction constant(double moment) {
      return new Interaction(new double[] {-1e30, 1e30}, new double[] {moment, moment});
    }

    private int piece(double force) {
      int piece = -1;
      while (piece + 1 < axial.length && force >= axial[piece + 1]) {
        piece++;
      }
      return piece + 1 == axial.length ? -1 : piece;
    }

    double slope(double force) {
      int i = piece(force);
      return i < 0 ? 0 : (moments[i + 1] - moments[i]) / (axial[i + 1] - axial[i]);
    }

    double moment(double force) {
      int i = piece(force);
      return i < 0 ? 0 : moments[i] + slope(force) * (force - axial[i]);
    }
  }

  /** Makes a hinge with one strength under a positive moment, and one under a negative moment. */
  public PlaneHinge(double at, Action about, double[] compliance, Interaction[] sides) {
    super(at, new Action[] {Action.N, about}, compliance);
    this.sides = sides;
  }

  @Override
  public void respond(double[] t, int from) {
    force[0] = t[from] / compliance[0];
    tangent[0] = 1 / compliance[0];
    double trial = (t[from + 1] - committedRotation) / compliance[1];
    int sense = trial < 0 ? -1 : 1;
    Interaction side = sides[(1 - sense) / 2];
    double strength = side.moment(force[0]);
    boolean yields = sense * trial > strength * (1 + 1e-12);
    force[1] = yields ? sense * strength : trial;
    tangent[2] = yields ? sense * side.slope(force[0]) / compliance[0] : 0;
    tangent[3] = yields ? 0 : 1 / compliance[1];
    rotation = yields ? t[from + 1] - compliance[1] * force[1] : committedRotation;
  }

  @Override
  public void commit() {
    hasYielded = rotation == committedRotation ? hasYielded : 1;
    committedRotation = rotation;
    squashed = sides[0].piece(force[0]) < 0 ? 1 : squashed;
  }

  @Override
  public void transfer(StateStream stream) {
    committedRotation = stream.transfer(committedRotation);
    hasYielded = stream.transfer(hasYielded);
    squashed = stream.transfer(squashed);
  }

  @Override
  public Optional<String> caution() {
    return squashed > 0 ? Optional.of(SQUASHED) : Optional.empty();
  }

  @Override
  public double yieldedShare() {
    return hasYielded;
  }
}
