package org.hingeworks.mechanics.hysteresis;

import java.util.Arrays;
import java.util.List;

/** Laws side by side, which share the deformation. Their histories follow each other. */
final class ParallelLaw implements Law {
  private final Law[] parts;
  private final int[] offsets;
  private final double[] slopes;
  private final double stiffness;

  ParallelLaw(List<Law> laws) {
    parts = laws.toArray(new Law[0]);
    offsets = new int[parts.length + 1];
    for (int i = 0; i < parts.length; i++) {
      offsets[i + 1] = offsets[i] + parts[i].stateSize();
    }
    slopes = laws.stream().mapToDouble(Law::stiffness).toArray();
    stiffness = Arrays.stream(slopes).sum();
  }

  @Override
  public double stiffness() {
    return stiffness;
  }

  @Override
  public int stateSize() {
    return offsets[parts.length];
  }

  /** Returns the sum of the strengths. A part without one counts until the last other yields. */
  @Override
  public double strength(boolean positive) {
    double lastYield =
        Arrays.stream(parts)
            .mapToDouble(part -> part.strength(positive) / part.stiffness())
            .filter(Double::isFinite)
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return Arrays.stream(parts)
        .mapToDouble(part -> Math.min(part.strength(positive), part.stiffness() * lastYield))
        .sum();
  }

  @Override
  public double yieldDeformation() {
    return Arrays.stream(parts).mapToDouble(Law::yieldDeformation).min().orElseThrow();
  }

  @Override
  public boolean softens() {
    return Arrays.stream(parts).anyMatch(Law::softens);
  }

  @Override
  public List<Law> parts() {
    return List.of(parts);
  }

  @Override
  public double reserve(double deformation, double[] state, int at) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < parts.length; i++) {
      least = Math.min(least, parts[i].reserve(deformation, state, at + offsets[i]));
    }
    return least;
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double force = 0;
    double tangent = 0;
    double stored = 0;
    double plastic = 0;
    boolean yielding = false;
    for (int i = 0; i < parts.length; i++) {
      parts[i].follow(deformation, state, at + offsets[i], commits, out);
      force += out.force;
      tangent += out.tangent;
      stored += out.stored;
      plastic += slopes[i] * out.plastic;
      yielding |= out.yielding;
    }
    out.set(force, tangent, stored, plastic / stiffness, yielding);
  }
}
