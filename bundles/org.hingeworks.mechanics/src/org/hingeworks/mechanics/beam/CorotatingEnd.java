package org.hingeworks.mechanics.beam;

import org.hingeworks.numerics.Rotations;
import org.hingeworks.numerics.Vec3;

/** One end section of a {@link CorotatingChord}: its rotation from the chord, and its moment. */
final class CorotatingEnd {
  /** The section's present y axis, and its small turn in a variation; both global. */
  final Vec3 y = new Vec3();

  final Vec3 spin = new Vec3();

  private final Chord chord;
  private final Vec3 initialY;
  private final Vec3 initialZ;
  private final Vec3 x = new Vec3();
  private final Vec3 z = new Vec3();

  /** The rotation vector a from the chord's frame, and the moment M that works on it. */
  private final Vec3 angle = new Vec3();

  private final Vec3 basicMoment = new Vec3();

  /** The moment that works on spins: m = M + a x M / 2 + eta a x (a x M), in local axes. */
  private final Vec3 moment = new Vec3();

  private double eta;
  private final Vec3 angleChange = new Vec3();
  private final Vec3 momentChange = new Vec3();
  private final Vec3 first = new Vec3();
  private final Vec3 second = new Vec3();

  CorotatingEnd(Chord chord) {
    this.chord = chord;
    initialY = new Vec3().set(chord.ey);
    initialZ = new Vec3().set(chord.ez);
  }

  void turn(double[] rotation) {
    x.cross(y.rotate(rotation, initialY), z.rotate(rotation, initialZ));
  }

  /** Returns the logarithm of the rotation from the chord's frame to the section. */
  Vec3 measure() {
    Vec3 ex = chord.ex;
    Vec3 ey = chord.ey;
    Vec3 ez = chord.ez;
    angle.set(ez.dot(y) - ey.dot(z), ex.dot(z) - ez.dot(x), ey.dot(x) - ex.dot(y)).scale(0.5);
    double cosine = (ex.dot(x) + ey.dot(y) + ez.dot(z) - 1) / 2;
    double square = angle.scale(Rotations.angleOverSine(angle.dot(angle), cosine)).dot(angle);
    if (square < 1e-2) {
      eta = 1 / 12.0 + square * (1 / 720.0 + square * (1 / 30240.0));
    } else {
      double half = Math.sqrt(square) / 2;
      eta = (1 - half / Math.tan(half)) / square;
    }
    return angle;
  }

  /** Adds {@code sign a x v / 2 + eta a x (a x v)} to v. */
  private Vec3 map(double sign, Vec3 vector) {
    first.cross(angle, vector);
    return vector.add(sign / 2, first).addCross(eta, angle, first);
  }

  /** Takes the basic moment, and returns m. */
  Vec3 carry(double aboutX, double aboutY, double aboutZ) {
    return map(1, moment.set(basicMoment.set(aboutX, aboutY, aboutZ)));
  }

  /** Returns the moment on the node, with this end's share of what holds the frame's twist. */
  Vec3 globalMoment(double twisting) {
    return chord.global(moment.x, moment.y, moment.z, first).addCross(-twisting, y, chord.ez);
  }

  Vec3 varyAngle(Vec3 frameSpin) {
    second.set(spin).add(-1, frameSpin);
    return map(
        -1, angleChange.set(second.dot(chord.ex), second.dot(chord.ey), second.dot(chord.ez)));
  }

  Vec3 varyCarried(double aboutX, double aboutY, double aboutZ) {
    map(1, momentChange.set(aboutX, aboutY, aboutZ));
    first.cross(angle, basicMoment);
    second.cross(angleChange, basicMoment);
    double square = angle.dot(angle);
    double etaChange =
        angle.dot(angleChange) * (1 / 360.0 + square * (1 / 7560.0 + square / 201600));
    return momentChange
        .add(0.5, second)
        .addCross(eta, angleChange, first)
        .addCross(eta, angle, second)
        .addCross(etaChange, angle, first);
  }

  Vec3 varyGlobalMoment(Vec3 frameSpin, double twisting, double twistingChange) {
    chord.global(moment.x, moment.y, moment.z, second);
    chord
        .global(momentChange.x, momentChange.y, momentChange.z, first)
        .addCross(1, frameSpin, second)
        .addCross(-twistingChange, y, chord.ez);
    first.addCross(-twisting, second.cross(spin, y), chord.ez);
    return first.addCross(-twisting, y, second.cross(frameSpin, chord.ez));
  }
}
