package org.hingeworks.library.research.fire;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.section.Section;

/** The shear-flexible beam of Kouhia, Paavola and Tuomala. */
public final class CurvedKind extends FrameKind {
  private static final int DIVISIONS = 16;

  public CurvedKind() {
    super(List.of(divisions(DIVISIONS), OPTIONAL_WARPING));
  }

  @Override
  public String name() {
    return "curved";
  }

  @Override
  public String help() {
    return "A beam of hot steel in short elements, each with one section that yields under normal"
        + " stress and transverse shear together (Kouhia, Paavola and Tuomala 1988)";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    if (!(section.material().law() instanceof HotSteel steel)
        || section.fibres().isEmpty()
        || section.fibres().stream()
            .anyMatch(fibre -> !fibre.material().equals(section.material()))) {
      throw arguments.refuse(
          Section.PARAMETER, "its section needs a shape, and one material of the kind ec3steel.");
    }
    return Formulation.of(
            site -> new ShearedSection(section, steel, site),
            Formulation.Trait.HEATED,
            Formulation.Trait.SYMMETRIC,
            Formulation.Trait.UNCUT)
        .withDivisions(DIVISIONS);
  }
}
