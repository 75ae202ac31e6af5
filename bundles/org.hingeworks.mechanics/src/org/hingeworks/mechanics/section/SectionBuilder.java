package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.material.Material;

/**
 * Makes a section from regions and bars in any materials. Its constants are exact integrals over
 * the outline, and refer to the material of the first region.
 */
public final class SectionBuilder {
  /** A section warps if a bimoment takes more than this share of its size to die away. */
  private static final double WARPING_REACH = 0.6;

  private final List<Part> parts = new ArrayList<>();
  private final List<Bar> bars = new ArrayList<>();
  private Optional<Torsion> known = Optional.empty();
  private List<ConcreteWeb> webs = List.of();
  private boolean barsDisplace;

  /** Adds a region, which covers what was added before it. */
  public SectionBuilder add(Region region, FibreGrid grid) {
    return add(region, grid, point -> 0);
  }

  /** Adds a region with a residual stress. Whatever resultant that has is taken out. */
  public SectionBuilder add(Region region, FibreGrid grid, ToDoubleFunction<PlanePoint> residual) {
    parts.add(new Part(region, grid.cells(), residual));
    return this;
  }

  /** Adds the regions and bars of another section, as it is drawn. */
  public SectionBuilder add(Section section) {
    parts.addAll(section.parts());
    bars.addAll(section.bars());
    return this;
  }

  /** Adds the regions of another section: turned, cut to a convex window, and then shifted. */
  public SectionBuilder add(Section section, double angle, Polygon window, PlanePoint shift) {
    section.parts().forEach(part -> parts.add(part.placed(angle, window, shift)));
    return this;
  }

  public SectionBuilder add(Bar bar) {
    bars.add(bar);
    return this;
  }

  /** Deducts the area of each bar from the region in which it lies. */
  public SectionBuilder deductBars() {
    barsDisplace = true;
    return this;
  }

  /** Sets the torsion from formulas. Otherwise it is found by finite elements. */
  public SectionBuilder torsion(Torsion torsion) {
    known = Optional.of(torsion);
    return this;
  }

  /** Sets what resists shear, so that a run can warn when a member passes its shear strength. */
  public SectionBuilder webs(ConcreteWeb alongY, ConcreteWeb alongZ) {
    webs = List.of(alongY, alongZ);
    return this;
  }

  /** Returns the regions so far. */
  public List<Region> regions() {
    return parts.stream().map(Part::region).toList();
  }

  public Section build() {
    List<Region> regions = regions();
    Material reference = regions.get(0).material();
    Slices slices = new Slices(regions, Double.POSITIVE_INFINITY);
    List<Fibre> points = slices.gaussPoints();
    List<Fibre> fibres = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Fibre> own = new ArrayList<>(parts.get(i).fibres(slices.pieces(i)));
      for (Bar bar : bars) {
        if (barsDisplace && host(bar, regions) == i) {
          displace(bar, own, points);
        }
      }
      fibres.addAll(own);
    }
    for (Bar bar : bars) {
      Fibre fibre =
          new Fibre(
              bar.at().y(),
              bar.at().z(),
              bar.area(),
              0,
              0,
              bar.material(),
              bar.prestress() / bar.material().modulus());
      fibres.add(fibre);
      points.add(fibre);
    }
    Moments moments = new Moments(points);
    Torsion torsion = known.orElseGet(() -> new WarpingProblem(regions, slices).torsion(reference));
    boolean warps = known.isPresent() ? torsion.warping() > 0 : isThinAndOpen(torsion, slices.size);
    fibres.replaceAll(
        fibre ->
            fibre.withArms(
                warps ? torsion.warpingFunction().applyAsDouble(fibre.at()) : 0,
                torsion.shearArm().applyAsDouble(fibre.at())));
    return new Section(
        constants(moments, torsion, reference.modulus()),
        reference,
        new Section.Drawing(
            List.copyOf(parts),
            List.copyOf(bars),
            List.copyOf(fibres),
            moments.axes(),
            moments.releaseStrains(fibres),
            webs),
        warps);
  }

  private boolean isThinAndOpen(Torsion torsion, double size) {
    Material first = parts.get(0).region().material();
    double reach =
        Math.sqrt(
            first.modulus() * torsion.warping() / (first.shearModulus() * torsion.constant()));
    return reach > WARPING_REACH * size
        && regions().stream().allMatch(region -> region.material().strength(true) > 0);
  }

  private static int host(Bar bar, List<Region> regions) {
    int index = regions.size() - 1;
    while (index >= 0 && !regions.get(index).contains(bar.at())) {
      index--;
    }
    return index;
  }

  /** The fibres round the bar share its area by their nearness, which keeps any symmetry. */
  private static void displace(Bar bar, List<Fibre> fibres, List<Fibre> points) {
    double[] distances =
        fibres.stream().mapToDouble(fibre -> fibre.at().minus(bar.at()).length()).toArray();
    double reach = bar.diameter() + Arrays.stream(distances).min().orElse(0);
    double[] shares = new double[distances.length];
    Arrays.setAll(shares, f -> fibres.get(f).area() * Math.exp(-Math.pow(distances[f] / reach, 2)));
    double total = Arrays.stream(shares).sum();
    for (int f = 0; f < shares.length; f++) {
      Fibre fibre = fibres.get(f);
      double taken = Math.min(0.9 * fibre.area(), bar.area() * shares[f] / total);
      if (taken > 1e-12 * bar.area()) {
        fibres.set(f, fibre.withArea(fibre.area() - taken));
        points.add(fibre.withArea(-taken));
      }
    }
  }

  private static SectionConstants constants(Moments moments, Torsion torsion, double modulus) {
    return new SectionConstants(
        moments.integral(0, 0) / modulus,
        moments.integral(0, 2) / modulus,
        moments.integral(2, 0) / modulus,
        torsion.constant(),
        torsion.warping(),
        torsion.shearAreaY(),
        torsion.shearAreaZ(),
        moments.fourth() / modulus,
        moments.axes().toPrincipal(torsion.shearCentre()),
        moments.skew().times(1 / modulus));
  }
}
