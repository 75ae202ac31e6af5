package org.hingeworks.mechanics.frame.element;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.loads.SpanMoments;

/** The table of the moments that peak between the ends of an element, with their distances. */
public final class SpanPeaks {
  public static final String TABLE = "span-peaks";
  public static final List<String> MOMENTS = List.of("My", "Mz");

  private static final Readout.Layout LAYOUT =
      new Readout.Layout(TABLE)
          .with("My Mz", Dimension.MOMENT)
          .with("My_distance Mz_distance", Dimension.LENGTH);

  private SpanPeaks() {}

  /**
   * Returns the row of an element, unless its moments are always linear between its ends.
   *
   * @param q the live basic forces
   */
  static List<Readout> of(
      ElementPosition position, FrameProperties properties, SpanMoments moments, double[] q) {
    double angle = properties.section().axes().angle();
    Readout.Reader reader =
        (values, at) -> {
          for (int plane = 0; plane < 2; plane++) {
            moments.findPeak(plane, q);
            values[at + plane] = moments.peak;
            values[at + 2 + plane] = moments.peakPlace;
          }
          if (angle != 0) {
            turn(angle, moments, q, values, at);
          }
          for (int i = at + 2; i < at + 4; i++) {
            values[i] = values[i] > 0 ? position.distance(values[i]) : 0;
          }
        };
    return moments.isLoaded() || properties.geometry().bows()
        ? List.of(new Readout(LAYOUT, "span", reader))
        : List.of();
  }

  /** Gives the largest moments about the drawn axes, at the places of the two principal peaks. */
  private static void turn(double angle, SpanMoments moments, double[] q, double[] values, int at) {
    double[] places = {values[at + 2], values[at + 3]};
    Arrays.fill(values, at, at + 4, 0);
    for (double place : places) {
      double[] drawn = {moments.moment(0, q, place), moments.moment(1, q, place)};
      FrameResults.turn(angle, drawn, 0);
      for (int axis = 0; axis < 2 && place > 0; axis++) {
        if (Math.abs(drawn[axis]) > Math.abs(values[at + axis])) {
          values[at + axis] = drawn[axis];
          values[at + 2 + axis] = place;
        }
      }
    }
  }
}
