package org.hingeworks.library.research.fire;

import java.util.Set;
import java.util.function.Function;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.BeamKind;
import org.hingeworks.mechanics.section.Section;

/** The shear-flexible beam of Kouhia, Paavola and Tuomala. */
public final class CurvedKind extends BeamKind {
  private static final int DIVISIONS = 16;

  public CurvedKind() {
    super(DIVISIONS, Set.of(Trait.HEATED));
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
  protected Function<BasicLaw.Span, BasicLaw> laws(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    if (!(section.material().law() instanceof HotSteel steel)
        || section.fibres().isEmpty()
        || section.fibres().stream()
            .anyMatch(fibre -> !fibre.material().equals(section.material()))) {
      throw arguments.refuse(
          Section.PARAMETER, "its section needs a shape, and one material of the kind hot.");
    }
    return span -> new ShearedSection(section, steel, span);
  }
}
