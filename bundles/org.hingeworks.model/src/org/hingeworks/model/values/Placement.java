package org.hingeworks.model.values;

import java.util.Arrays;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;

/**
 * One instance of a part. A name N[i] inside the instance F[k] is F.N[k, i] outside it.
 *
 * @param home the file of the model, which owns those names
 * @param prefix such as "F.", after that of the instance that it lies in
 * @param indices its own, after those of that instance
 * @param angle about Z
 * @param apart whether its nodes stay apart from others at their places
 * @param planeNormal in the part's own axes, or zero
 */
public record Placement(
    FileContext home,
    Optional<Placement> outer,
    String prefix,
    int[] indices,
    Vector3 origin,
    double angle,
    boolean apart,
    Vector3 planeNormal) {
  /** Returns the full name of the instance, such as F[2]. */
  public String name() {
    return prefix.substring(0, prefix.length() - 1)
        + (indices.length == 0 ? "" : Arrays.toString(indices));
  }

  /** Returns a direction of the part in global axes. */
  public Vector3 turned(Vector3 direction) {
    Vector3 exact = direction.turned(Vector3.Z, angle);
    double rounding = 1e-14 * direction.length();
    return new Vector3(
        Math.abs(exact.x()) < rounding ? 0 : exact.x(),
        Math.abs(exact.y()) < rounding ? 0 : exact.y(),
        direction.z());
  }

  /** Returns whether this is the given instance, or lies in it. */
  public boolean isIn(Placement other) {
    return this == other || outer.filter(next -> next.isIn(other)).isPresent();
  }
}
