package org.hingeworks.mechanics.section;

import java.util.List;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.fibres.FibreTable;
import org.hingeworks.mechanics.material.Material;

/** A cross-section: its constants, and its fibres if it has a shape. */
public final class Section {
  /** The parameter by which a member names its section. */
  public static final Parameter<Section> PARAMETER =
      Parameter.object("section", Category.SECTION, Section.class, "The cross-section");

  private final SectionConstants constants;
  private final Material material;
  private final List<Fibre> fibres;
  private final List<FibreTable> tables;

  /**
   * Takes the material to whose moduli and density the constants refer.
   *
   * @param fibres empty for a section that is known by its constants alone
   */
  public Section(SectionConstants constants, Material material, List<Fibre> fibres) {
    this.constants = constants;
    this.material = material;
    this.fibres = List.copyOf(fibres);
    tables =
        fibres.isEmpty()
            ? List.of()
            : List.of(new FibreTable(fibres, false), new FibreTable(fibres, true));
  }

  public SectionConstants constants() {
    return constants;
  }

  public Material material() {
    return material;
  }

  public List<Fibre> fibres() {
    return fibres;
  }

  /** Returns the fibres as flat arrays, with or without their warping. */
  public FibreTable table(boolean warps) {
    return tables.get(warps ? 1 : 0);
  }

  public double massPerLength() {
    return material.density() * constants.area();
  }

  /** Returns whether the material stays elastic at any strain. */
  public boolean isAlwaysElastic() {
    return material.reserve(0, 0, new double[material.stateSize()], 0) == Double.POSITIVE_INFINITY;
  }
}
