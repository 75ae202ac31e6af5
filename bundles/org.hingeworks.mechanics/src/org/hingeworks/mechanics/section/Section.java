package org.hingeworks.mechanics.section;

import java.util.List;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.material.Material;

/** A cross-section: its constants and, if it has a shape, its outline and its fibres. */
public final class Section {
  /** The parameter by which a member names its section. */
  public static final Parameter<Section> PARAMETER =
      Parameter.object("section", Category.SECTION, Section.class, "The cross-section");

  /** All that a section has only if it has a shape. */
  record Drawing(
      List<Part> parts,
      List<Bar> bars,
      List<Fibre> fibres,
      SectionAxes axes,
      double[] release,
      List<ConcreteWeb> webs) {}

  private final SectionConstants constants;
  private final Material material;
  private final Drawing drawing;
  private final boolean warps;
  private final boolean alwaysElastic;
  private final boolean softens;
  private final double massPerLength;
  private final List<Fibre> principalFibres;

  /** Makes a section that is known by its constants alone. {@link SectionBuilder} makes others. */
  public Section(SectionConstants constants, Material material) {
    this(
        constants,
        material,
        new Drawing(
            List.of(),
            List.of(),
            List.of(),
            new SectionAxes(PlanePoint.ORIGIN, 0),
            new double[3],
            List.of()),
        constants.warping() > 0);
  }

  Section(SectionConstants constants, Material material, Drawing drawing, boolean warps) {
    this.constants = constants;
    this.material = material;
    this.drawing = drawing;
    this.warps = warps;
    List<Fibre> fibres = drawing.fibres();
    principalFibres =
        fibres.stream()
            .map(fibre -> fibre.movedTo(drawing.axes().toPrincipal(fibre.at())))
            .toList();
    List<Material> materials =
        fibres.isEmpty()
            ? List.of(material)
            : fibres.stream().map(Fibre::material).distinct().toList();
    alwaysElastic =
        materials.stream()
            .map(Material::law)
            .allMatch(
                law -> law.reserve(0, new double[law.stateSize()], 0) == Double.POSITIVE_INFINITY);
    softens = materials.stream().anyMatch(Material::softens);
    massPerLength =
        fibres.isEmpty()
            ? material.density() * constants.area()
            : fibres.stream().mapToDouble(fibre -> fibre.area() * fibre.material().density()).sum();
  }

  public SectionConstants constants() {
    return constants;
  }

  /** Returns the material to whose moduli the constants refer. */
  public Material material() {
    return material;
  }

  public SectionAxes axes() {
    return drawing.axes();
  }

  /** Returns the outline, in the order of drawing. It is empty without a shape. */
  public List<Region> regions() {
    return drawing.parts().stream().map(Part::region).toList();
  }

  public List<Bar> bars() {
    return drawing.bars();
  }

  /** Returns what resists shear along y and along z in reinforced concrete, or else nothing. */
  public List<ConcreteWeb> webs() {
    return drawing.webs();
  }

  /** Returns the rectangle round the regions of a section that has a shape. */
  public Extent extent() {
    return Extent.of(
        regions().stream().flatMap(region -> region.boundary().corners().stream()).toList());
  }

  List<Part> parts() {
    return drawing.parts();
  }

  /** Returns the fibres in the drawn axes. There are none without a shape. */
  public List<Fibre> fibres() {
    return drawing.fibres();
  }

  /** Returns the same fibres in the principal axes. */
  public List<Fibre> principalFibres() {
    return principalFibres;
  }

  /**
   * Returns what prestress does to a free, elastic member: its axial strain (0), or its curvature
   * about the principal y (1) or z (2).
   */
  public double releaseStrain(int component) {
    return drawing.release()[component];
  }

  /** Returns whether a member should follow its warping: whether it is thin-walled and open. */
  public boolean warps() {
    return warps;
  }

  /** Returns whether a fibre's law is made of others, as for fatigue, which its strength omits. */
  public boolean hasComposedLaws() {
    return fibres().stream().anyMatch(fibre -> !fibre.material().law().parts().isEmpty());
  }

  /** Returns whether any of its materials softens. */
  public boolean softens() {
    return softens;
  }

  public double massPerLength() {
    return massPerLength;
  }

  /** Returns whether its materials stay elastic at any strain. */
  public boolean isAlwaysElastic() {
    return alwaysElastic;
  }
}
