package org.hingeworks.verification;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.model.expansion.Groups;
import org.hingeworks.records.reading.Records;

/** Writes docs/kinds.md from what the kinds declare. */
final class KindsPage {
  private static final Map<Category, String> TITLES =
      new EnumMap<>(
          Map.of(
              Category.MATERIAL,
              "Materials",
              Category.SECTION,
              "Sections",
              Category.CONNECTION,
              "Connections",
              Category.LAW,
              "Laws",
              Category.MEMBER,
              "Members",
              Category.ANALYSIS,
              "Analyses",
              Category.LIMIT,
              "Limits",
              Category.CAMPAIGN,
              "Campaigns"));

  private final StringBuilder page =
      new StringBuilder(
          """
          # Kinds and their parameters

          This page is generated from the declarations that validation and completion also use.
          A value without a default is required. A list takes several values, with commas between
          them.
          """);

  private KindsPage() {}

  static String text() {
    KindsPage writer = new KindsPage();
    TITLES.forEach(
        (category, title) -> {
          writer.page.append("\n## ").append(title).append('\n');
          Map<Parameter<?>, String> described = new IdentityHashMap<>();
          Kinds.installed()
              .of(category)
              .values()
              .forEach(kind -> writer.kind(category, kind, described));
        });
    writer.page.append("\n## Groups\n");
    writer.table(Groups.PARAMETERS);
    writer.page.append("\n## Records\n");
    writer.table(Records.PARAMETERS);
    return writer.page.toString();
  }

  /** A kind that shares many parameters with an earlier one refers to it. */
  private void kind(Category category, Kind<?> kind, Map<Parameter<?>, String> described) {
    page.append("\n### ")
        .append(category.word())
        .append(" `")
        .append(kind.name())
        .append("`\n\n")
        .append(kind.help())
        .append(".\n");
    List<Parameter<?>> own = new ArrayList<>(kind.parameters());
    Map<String, List<Parameter<?>>> shared =
        own.stream()
            .filter(described::containsKey)
            .collect(Collectors.groupingBy(described::get, TreeMap::new, Collectors.toList()));
    shared.forEach(
        (earlier, parameters) -> {
          if (parameters.size() > 4
              || parameters.stream().anyMatch(p -> p.form() instanceof Form.Phrase)) {
            page.append("As in `")
                .append(earlier)
                .append("`: ")
                .append(
                    parameters.stream()
                        .map(p -> "`" + p.name() + "`")
                        .collect(Collectors.joining(", ")))
                .append(".\n");
            own.removeAll(parameters);
          }
        });
    own.forEach(parameter -> described.putIfAbsent(parameter, kind.name()));
    table(own);
  }

  private void table(List<Parameter<?>> parameters) {
    if (!parameters.isEmpty()) {
      page.append("\n| Parameter | Value | Default | Meaning |\n|---|---|---|---|\n");
      rows("", parameters);
    }
  }

  private void rows(String lead, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      String value = (parameter.isList() ? "list: " : "") + form(parameter);
      page.append(
              String.join(
                  " | ",
                  "| " + lead + "`" + parameter.name() + "`",
                  value,
                  fallback(parameter),
                  parameter.help().replace("|", "\\|")))
          .append(" |\n");
      if (parameter.form() instanceof Form.Phrase phrase) {
        rows(lead + "… ", phrase.parts());
      }
    }
  }

  private static String form(Parameter<?> parameter) {
    Form form = parameter.form();
    String words =
        form.getClass()
            .getSimpleName()
            .replaceAll("(?<=.)(?=\\p{Lu})", " and ")
            .toLowerCase(Locale.ROOT);
    if (form instanceof Form.Choice choice) {
      int count = choice.words().size();
      words = count > 20 ? "one of " + count + " words" : Words.either(choice.words());
    } else if (form instanceof Form.Quantity quantity) {
      words = quantity.dimension().description();
    } else if (form instanceof Form.Name name) {
      words = "the name of a " + name.category().word();
    } else if (form instanceof Form.Triple) {
      words = "(x, y, z)";
    } else if (form instanceof Form.AnyQuantity) {
      words = "any quantity";
    } else if (form instanceof Form.Pair) {
      words = "(y, z)";
    } else if (form instanceof Form.UnitName) {
      words = "a unit";
    }
    return words
        + (parameter.allowed().equals(Bounds.ANY)
            ? ""
            : ", " + parameter.allowed().describe(v -> shown(parameter, v)));
  }

  private static String fallback(Parameter<?> parameter) {
    Object value = parameter.fallback();
    if (value == null || value instanceof List) {
      return parameter.isRequired() ? "" : "optional";
    }
    return value instanceof Number number
        ? shown(parameter, number.doubleValue())
        : value.toString();
  }

  private static String shown(Parameter<?> parameter, double value) {
    Dimension dimension =
        parameter.form() instanceof Form.Quantity q ? q.dimension() : Dimension.NONE;
    return value == 0
        ? "0"
        : parameter.usualUnit().orElse(UnitSystem.DEFAULT.unit(dimension)).format(value);
  }
}
