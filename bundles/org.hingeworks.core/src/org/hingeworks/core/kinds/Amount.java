package org.hingeworks.core.kinds;

import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;

/**
 * A number that is read before it is known what it must be.
 *
 * @param value in SI, or as it was written if it is bare
 * @param bare whether it has no unit, and so takes the model's for whatever it stands for
 */
public record Amount(double value, Dimension dimension, boolean bare, boolean angle) {
  /** Returns the value in SI as a quantity of a dimension, or NaN if it is of another. */
  public double as(Dimension wanted, UnitSystem units) {
    return bare ? units.unit(wanted).toSi(value) : dimension.equals(wanted) ? value : Double.NaN;
  }

  public Amount with(double newValue) {
    return new Amount(newValue, dimension, bare, angle);
  }
}
