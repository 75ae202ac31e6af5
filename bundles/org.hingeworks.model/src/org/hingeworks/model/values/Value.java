package org.hingeworks.model.values;

import java.util.List;
import org.hingeworks.core.units.Dimension;

/** What an expression gives. */
public sealed interface Value {
  /** What is known of a number besides its dimension. */
  enum Mark {
    /** No unit went into it, so it takes the model's unit for whatever is asked of it. */
    BARE,
    ANGLE,
    MEASURED
  }

  /** A number, in SI unless it is bare. */
  record Scalar(double number, Dimension dimension, Mark mark) implements Value {
    public static Scalar bare(double number) {
      return new Scalar(number, Dimension.NONE, Mark.BARE);
    }

    public boolean isBare() {
      return mark == Mark.BARE;
    }

    public Scalar with(double newNumber) {
      return new Scalar(newNumber, dimension, mark);
    }

    public String description() {
      return mark == Mark.ANGLE ? "an angle" : dimension.description();
    }
  }

  /** A vector or a list. */
  record Items(List<Value> items) implements Value {}

  /** The result of a comparison. */
  record Truth(boolean holds) implements Value {}
}
