package org.hingeworks.library.frames;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.FrameKind;
import org.hingeworks.mechanics.section.Section;

/** Shugyo's fibered plastic hinge model in its three forms. */
public final class FibreBeamKind extends FrameKind {
  private static final double MODIFIED_REDUCTION = 0.3;
  private static final Parameter<String> FORM =
      Parameter.choice(
              "form",
              "Sections along the element, or Shugyo's two at its ends with r = 1 or r = 0.3",
              "spread",
              "standard",
              "modified")
          .orElse("spread");
  private static final Parameter<Integer> POINTS =
      Parameter.count("points", "Sections along an element of the spread form")
          .between(3, 21)
          .orElse(9);
  private static final Parameter<Double> REDUCTION =
      Parameter.quantity("reduction", Dimension.NONE, "Another r for the modified form")
          .within(new Bounds(0, false, 1))
          .orElse(MODIFIED_REDUCTION);

  private final Map<Integer, IntegrationRule> spreadRules = new ConcurrentHashMap<>();

  public FibreBeamKind() {
    super(List.of(FORM, POINTS, HINGE, REDUCTION, FRACTURE, SHEAR));
  }

  @Override
  public String name() {
    return "fibre";
  }

  @Override
  public String help() {
    return "A beam-column that yields fibre by fibre; the default for a member";
  }

  @Override
  protected Formulation formulation(Arguments arguments) {
    Section section = arguments.get(Section.PARAMETER);
    if (section.fibres().isEmpty() && !section.isAlwaysElastic()) {
      throw arguments.refuse(
          Section.PARAMETER,
          "its section has no shape, so it cannot yield. Give it one, or write 'as elastic'.");
    }
    String form = arguments.get(FORM);
    requireForm(arguments, POINTS, "spread");
    requireForm(arguments, HINGE, "spread");
    requireForm(arguments, REDUCTION, "modified");
    IntegrationRule rule =
        form.equals("spread")
            ? spreadRules.computeIfAbsent(arguments.get(POINTS), IntegrationRule::spread)
            : IntegrationRule.ends(form.equals("standard") ? 1 : arguments.get(REDUCTION));
    return Formulation.fibres(rule);
  }

  private static void requireForm(Arguments arguments, Parameter<?> parameter, String form) {
    if (arguments.has(parameter) && !arguments.get(FORM).equals(form)) {
      throw arguments.refuse(
          parameter,
          parameter.name() + " acts in the " + form + " form only. Remove it, or change the form.");
    }
  }
}
