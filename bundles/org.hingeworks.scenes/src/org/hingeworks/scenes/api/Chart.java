package org.hingeworks.scenes.api;

import java.util.List;
import org.hingeworks.core.units.Unit;

/** Lines on two axes. Values are in SI, and are shown in the units of the axes. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
  /** One direction of a chart. If it has labels, they stand for the values 1, 2, 3 and so on. */
  public record Axis(String name, Unit unit, List<String> labels) {
    /** Makes an axis of numbers. */
    public Axis(String name, Unit unit) {
      this(name, unit, List.of());
    }

    /** Returns text such as "base shear x (kN)". */
    public String title() {
      return name.replace('_', ' ') + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")");
    }
  }

  /** How a series is drawn. Faint lines are many, and have no entry in the legend. */
  public enum Style {
    LINE,
    POINTS,
    FAINT
  }

  /**
   * A line through points.
   *
   * @param marked the index of a point to mark, such as the current step; -1 for none
   */
  public record Series(String name, double[] x, double[] y, int marked, Style style) {
    /** Makes a plain line. */
    public Series(String name, double[] x, double[] y, int marked) {
      this(name, x, y, marked, Style.LINE);
    }

    /** Refuses arrays of different lengths. */
    public Series {
      if (x.length != y.length) {
        throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
      }
    }
  }
}
