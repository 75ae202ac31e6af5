package org.hingeworks.core.text;

import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;

/**
 * One value of a Fortran deck, as it was written.
 *
 * @param meaning what it stands for, to lead a message
 */
public record InputValue(String text, boolean quoted, String meaning, Location location) {
  public double number() {
    double value = quoted ? Double.NaN : Numbers.fortran(text);
    if (Double.isNaN(value)) {
      throw refuse(
          "expected a number, but found "
              + Line.quoted(text)
              + ". Check the values before it too.");
    }
    return value;
  }

  /** Returns a whole number within limits, both included. */
  public int whole(int least, int most) {
    double value = number();
    if (value != Math.rint(value) || value < least || value > most) {
      String range = least == most ? "" + least : "a whole number from " + least + " to " + most;
      throw refuse("expected " + range + ", but found " + text + ".");
    }
    return (int) value;
  }

  public InputException refuse(String message) {
    return new InputException(location, Words.capitalized(meaning) + ": " + message);
  }
}
