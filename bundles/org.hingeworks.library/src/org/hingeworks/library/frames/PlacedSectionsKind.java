package org.hingeworks.library.frames;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.formulation.PrismaticPart;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.section.Section;

/** A beam whose fibre sections lie where the model puts them. */
abstract class PlacedSectionsKind extends FrameKind {
  PlacedSectionsKind(Parameter<?>... own) {
    super(Stream.concat(Stream.of(own), Stream.of(SHEAR, FACTORS, FRACTURE)).toList());
  }

  /** Returns the prismatic parts of a member of a flexible length. */
  abstract List<PrismaticPart> parts(Arguments arguments, double length);

  static Parameter<List<Section>> sections(String name, String help) {
    return Parameter.object(name, Category.SECTION, Section.class, help).optional().list();
  }

  /** Returns a list's value for each of some things. It has one for all, or one for each. */
  static <T> List<T> each(
      Arguments arguments, Parameter<List<T>> parameter, T usual, int count, String thing) {
    List<T> given = arguments.getOr(parameter, List.of(usual));
    if (given.size() != 1 && given.size() != count) {
      throw arguments.refuse(
          parameter, "give one " + parameter.name() + ", or one for each " + thing + ".");
    }
    return given.size() == count ? given : Collections.nCopies(count, given.get(0));
  }

  /** Returns a section for each of some things. Their principal axes must be the member's. */
  static List<Section> sectionOfEach(
      Arguments arguments, Parameter<List<Section>> parameter, int count, String thing) {
    Section own = arguments.get(Section.PARAMETER);
    List<Section> sections = each(arguments, parameter, own, count, thing);
    if (sections.stream().anyMatch(s -> Math.abs(s.axes().angle() - own.axes().angle()) > 1e-3)) {
      throw arguments.refuse(
          parameter,
          "a section's principal axes are turned against the member's. Give it a member of its"
              + " own.");
    }
    return sections;
  }

  static boolean yields(Section section) {
    return !section.fibres().isEmpty() && !section.isAlwaysElastic();
  }

  /** Refuses the sections of a parameter, or the member's own if it is not given. */
  static InputException neverYields(Arguments arguments, Parameter<?> parameter) {
    return arguments.refuse(
        arguments.has(parameter) ? parameter : Section.PARAMETER,
        "its section has no fibres that yield. Give it some, or write 'as elastic'.");
  }

  @Override
  protected final Formulation formulation(Arguments arguments) {
    return Formulation.stepped((section, length) -> parts(arguments, length));
  }
}
