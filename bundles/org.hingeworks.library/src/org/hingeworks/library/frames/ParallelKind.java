package org.hingeworks.library.frames;

import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.library.frames.hinges.ParallelComponents;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.formulation.HingePlan;
import org.hingeworks.mechanics.formulation.HingeSite;
import org.hingeworks.mechanics.frame.FrameKind;

/** The beam-column of ANSR-II. */
public final class ParallelKind extends FrameKind {
  public ParallelKind() {
    super(Curves.parameters(SHEAR, FACTORS, INITIAL));
  }

  @Override
  public String name() {
    return "parallel";
  }

  @Override
  public String help() {
    return "An elastic beam beside one for each corner of the curves, whose end hinges yield on"
        + " a surface without hardening (ANSR-II type 2). The split into these components is"
        + " our reading";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Curves curves = new Curves(arguments);
    curves.requireUniformSlopes();
    return Formulation.elastic().withHinges(site -> addHinges(site, curves));
  }

  /** Component c has the drop of slope at corner c, and yields at that corner's deformation. */
  private static void addHinges(HingeSite site, Curves curves) {
    ParallelComponents components = new ParallelComponents();
    for (int c = 0; c < curves.count; c++) {
      int corner = c;
      double[] shares =
          curves.each(i -> curves.slopes(i, 0)[corner] - curves.slopes(i, 0)[corner + 1]);
      for (double at : HingePlan.atNodes(site)) {
        int first =
            site.add(
                curves.perfect(
                    site,
                    at,
                    i ->
                        elasticForce(
                            curves.corners(i, site.along(at)), curves.slopes(i, 0), corner),
                    i -> 1 / shares[i]));
        for (int i = 0; i < shares.length; i++) {
          components.include(first + i, corner, shares[i]);
        }
      }
    }
    site.add(components);
    curves.watchSpan(site);
  }

  /** Returns the force that the first slope would reach at a corner's deformation. */
  private static double elasticForce(double[] corners, double[] slopes, int corner) {
    return IntStream.rangeClosed(0, corner)
        .mapToDouble(k -> (corners[k] - (k == 0 ? 0 : corners[k - 1])) / slopes[k])
        .sum();
  }
}
