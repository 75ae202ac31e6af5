package org.hingeworks.dsl.ide.kinds;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;

/** Help for kinds and parameters, as plain text. */
public final class Descriptions {
  private Descriptions() {}

  public static String of(Kind<?> kind) {
    StringBuilder text = new StringBuilder(kind.name() + ": " + kind.help() + "\n");
    for (Parameter<?> parameter : kind.parameters()) {
      text.append("\n")
          .append(parameter.name())
          .append(parameter.isRequired() ? " (required): " : ": ")
          .append(parameter.help());
    }
    return text.toString();
  }

  public static String of(Parameter<?> parameter) {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(parameter.name() + ": " + parameter.help());
    String range =
        parameter.allowed().equals(Bounds.ANY)
            ? ""
            : ", " + parameter.allowed().describe(value -> value(value, parameter));
    lines.add("Takes " + form(parameter) + range + (parameter.isList() ? "; one or more." : "."));
    if (!parameter.plausible().equals(Bounds.ANY)) {
      lines.add(
          "Usually " + parameter.plausible().describe(value -> value(value, parameter)) + ".");
    }
    Object fallback = parameter.fallback();
    if (fallback == null || List.of().equals(fallback)) {
      lines.add(parameter.isRequired() ? "Required." : "Optional.");
    } else {
      lines.add(
          "Default: "
              + (fallback instanceof Double number ? value(number, parameter) : fallback)
              + ".");
    }
    return lines.toString();
  }

  private static String value(double number, Parameter<?> parameter) {
    Unit plain =
        parameter.form() instanceof Form.Angle
            ? Units.of("deg")
            : UnitSystem.DEFAULT.unit(Measuring.dimension(parameter.form()).orElse(Dimension.NONE));
    return parameter.usualUnit().orElse(plain).format(number);
  }

  private static String form(Parameter<?> parameter) {
    Form form = parameter.form();
    if (form instanceof Form.Choice choice) {
      return choice.open() ? "a name" : Words.either(choice.words());
    }
    if (form instanceof Form.Name name) {
      return "the name of a " + name.category().word();
    }
    if (form instanceof Form.Phrase phrase) {
      return Words.either(phrase.parts().stream().map(Parameter::name).toList());
    }
    String measure = Measuring.dimension(form).map(Dimension::description).orElse("");
    Map<Class<?>, String> words =
        Map.of(
            Form.Angle.class,
            "an angle in deg or rad",
            Form.Movement.class,
            "a length or an angle",
            Form.Pair.class,
            "a point (y, z) of the section",
            Form.Count.class,
            "a whole number",
            Form.Triple.class,
            "(x, y, z), each " + measure,
            Form.NodeDirection.class,
            "a node and a direction",
            Form.UnitName.class,
            "a unit");
    return words.getOrDefault(form.getClass(), measure);
  }
}
