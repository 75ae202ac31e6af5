package org.hingeworks.elements.fire;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.LawBeamDesign;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.section.Section;

/** The shear-flexible beam of Kouhia, Paavola and Tuomala. */
public final class CurvedKind implements Kind<MemberDesign> {
  private static final int DIVISIONS = 16;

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
  public List<Parameter<?>> parameters() {
    return LawBeamDesign.divided(DIVISIONS);
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    if (!(section.material() instanceof HotSteel steel)
        || section.fibres().isEmpty()
        || section.fibres().stream()
            .anyMatch(fibre -> !fibre.material().equals(section.material()))) {
      throw arguments.refuse(
          Section.PARAMETER, "its section needs a shape, and one material of the kind hot.");
    }
    return new LawBeamDesign(
        arguments,
        LawBeamDesign.equal(DIVISIONS),
        true,
        span -> new ShearedSection(section, steel, span.length()));
  }
}
