package org.hingeworks.library.sections;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.section.Section;

/** The parameter by which a composite section names its steel shape. */
final class SteelPart {
  private SteelPart() {}

  static Parameter<Section> parameter(String name, String help) {
    return Parameter.object(name, Category.SECTION, Section.class, help);
  }

  /** Returns the section, which must have a shape and no bars. */
  static Section of(Arguments arguments, Parameter<Section> parameter) {
    Section section = arguments.get(parameter);
    if (section.regions().isEmpty() || !section.bars().isEmpty()) {
      throw arguments.refuse(
          parameter,
          "the "
              + parameter.name()
              + " must have a shape, and no bars of its own. Name a steel section.");
    }
    return section;
  }
}
