package org.hingeworks.library.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.FrameMember;
import org.hingeworks.mechanics.beam.Role;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.hinges.ElementSite;
import org.hingeworks.mechanics.hinges.HingePlan;
import org.hingeworks.mechanics.hinges.ParallelComponents;

/** The beam-column of ANSR-II. */
public final class ParallelKind implements Kind<MemberDesign> {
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
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(FrameMember.PARAMETERS);
    all.addAll(1, Curves.PARAMETERS);
    all.addAll(List.of(FrameMember.FACTORS, FrameMember.INITIAL));
    return all;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    Curves curves = new Curves(arguments);
    curves.requireUniformSlopes();
    return Role.of(arguments, new FrameMember(arguments, site -> addHinges(site, curves)));
  }

  /** Component c has the drop of slope at corner c, and yields at that corner's deformation. */
  private static void addHinges(ElementSite site, Curves curves) {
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
