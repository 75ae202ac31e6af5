package org.hingeworks.library.sections;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.mechanics.section.Section;

/** Steel shapes by name: those of shapes.csv, and those whose name gives their sizes in mm. */
final class Catalogue {
  /** A kind of section with values in metres, by the names of its parameters. */
  record Shape(Kind<Section> kind, Map<String, Double> values) {}

  /** A kind, its parameters in the order of a row, and the prefix that gives it by its sizes. */
  private record Family(Kind<Section> kind, String prefix, int sizes, String... parameters) {
    Shape shape(List<String> numbers) {
      Map<String, Double> values = new HashMap<>();
      for (int i = 0; i < numbers.size(); i++) {
        values.put(
            parameters[i],
            Numbers.parse(numbers.get(i)) / (parameters[i].equals("taper") ? 1 : 1000));
      }
      return new Shape(kind, values);
    }
  }

  private static final String[] OPEN = {
    "depth", "width", "web", "flange", "fillet", "toe", "taper"
  };
  private static final List<Family> FAMILIES =
      List.of(
          new Family(new HSectionKind(), "H", 4, OPEN),
          new Family(new ChannelSectionKind(), "C", 4, OPEN),
          new Family(new TeeSectionKind(), "T", 4, OPEN),
          new Family(
              new AngleSectionKind(), "L", 3, "depth", "width", "thickness", "fillet", "toe"),
          new Family(new BoxSectionKind(), "BOX", 3, "depth", "width", "thickness", "radius"),
          new Family(new PipeSectionKind(), "PIPE", 2, "diameter", "thickness"));
  private static final Map<String, String> ROWS = read();

  private Catalogue() {}

  private static Map<String, String> read() {
    Map<String, String> rows = new LinkedHashMap<>();
    try (InputStream stream =
        Objects.requireNonNull(Catalogue.class.getResourceAsStream("shapes.csv"))) {
      new String(stream.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .forEach(line -> rows.put(line.substring(0, line.indexOf(',')), line));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }

  static List<String> names() {
    return List.copyOf(ROWS.keySet());
  }

  /** Returns the first few of the names that start most like an unknown one. */
  static List<String> neighbours(String unknown) {
    for (int length = unknown.length(); length > 1; length--) {
      int shared = length;
      List<String> found =
          ROWS.keySet().stream()
              .filter(name -> name.regionMatches(true, 0, unknown, 0, shared))
              .limit(6)
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Capitals do not matter, and a multiplication sign may stand for x. */
  static Optional<Shape> find(String written) {
    String name = written.replace('\u00d7', 'x');
    for (Map.Entry<String, String> row : ROWS.entrySet()) {
      if (row.getKey().equalsIgnoreCase(name)) {
        List<String> cells = List.of(row.getValue().split(","));
        return FAMILIES.stream()
            .filter(family -> family.kind().name().equals(cells.get(1)))
            .findFirst()
            .map(family -> family.shape(cells.subList(2, cells.size())));
      }
    }
    List<String> parts = List.of(name.split("[-xX](?=\\d)"));
    return FAMILIES.stream()
        .filter(
            family ->
                name.toUpperCase(Locale.ROOT).startsWith(family.prefix() + "-")
                    && parts.size() == 1 + family.sizes())
        .findFirst()
        .map(family -> family.shape(parts.subList(1, parts.size())))
        .filter(shape -> shape.values().values().stream().allMatch(value -> value > 0));
  }
}
