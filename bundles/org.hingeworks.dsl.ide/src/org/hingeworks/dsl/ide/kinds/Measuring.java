package org.hingeworks.dsl.ide.kinds;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.text.SyntaxHelp;

/** The units in which a value may be written. */
public final class Measuring {
  private static final List<String> SYSTEMS = List.of("m kN", "mm N", "mm kN", "in kip", "ft kip");
  private static final List<String> ANGLES =
      Units.symbols().stream().filter(Units::isAngle).toList();
  private static final Map<String, Dimension> AFTER_KEYWORD = fromExamples();

  private Measuring() {}

  /** The example of each statement shows what its keywords are followed by. */
  private static Map<String, Dimension> fromExamples() {
    Map<String, Dimension> dimensions =
        new HashMap<>(Map.of("between", Dimension.LENGTH, "below", Dimension.LENGTH));
    for (String example : SyntaxHelp.EXAMPLES.values()) {
      String keyword = "";
      for (Token token : Token.scan(example.replaceFirst("[{=].*", ""))) {
        keyword = token.sort() == Token.Sort.KEYWORD ? token.text() : keyword;
        if (token.sort() == Token.Sort.UNIT) {
          dimensions.putIfAbsent(keyword, Units.of(token.text()).dimension());
        }
      }
    }
    return dimensions;
  }

  /** Returns the dimension of a parameter's numbers. That of a movement is taken as a length. */
  public static Optional<Dimension> dimension(Form form) {
    if (form instanceof Form.Quantity quantity) {
      return Optional.of(quantity.dimension());
    }
    if (form instanceof Form.Triple triple) {
      return Optional.of(triple.dimension());
    }
    if (form instanceof Form.UnitName unit) {
      return Optional.of(unit.dimension());
    }
    return form instanceof Form.Movement || form instanceof Form.Pair
        ? Optional.of(Dimension.LENGTH)
        : Optional.empty();
  }

  /** Returns the units that fit a parameter, its usual one first. */
  public static List<String> of(Parameter<?> parameter) {
    Set<String> units = new LinkedHashSet<>();
    parameter.usualUnit().ifPresent(unit -> units.add(unit.symbol()));
    dimension(parameter.form()).ifPresent(dimension -> units.addAll(of(dimension)));
    if (parameter.form() instanceof Form.Angle || parameter.form() instanceof Form.Movement) {
      units.addAll(ANGLES);
    }
    return List.copyOf(units);
  }

  /** A name without a dimension takes any unit. Most often that is the unit of a record. */
  public static List<String> of(Form.UnitName name) {
    return name.dimension().isNone()
        ? Stream.of(of(Dimension.ACCELERATION), Units.symbols(), List.of("none"))
            .flatMap(Collection::stream)
            .distinct()
            .toList()
        : of(name.dimension());
  }

  /** Returns the usual units of a dimension. */
  public static List<String> of(Dimension dimension) {
    List<Unit> units = new ArrayList<>();
    for (String symbol : Units.symbols()) {
      if (Units.of(symbol).dimension().equals(dimension) && !Units.isAngle(symbol)) {
        units.add(Units.of(symbol));
      }
    }
    for (String system :
        dimension.isNone() || dimension.equals(Dimension.MASS) ? List.<String>of() : SYSTEMS) {
      String[] base = system.split(" ");
      Units.parse(dimension.symbol(base[0], base[1], "s").replaceFirst("^1/", "/"))
          .ifPresent(units::add);
    }
    return units.stream().map(Unit::symbol).distinct().toList();
  }

  /** Returns the units for a number outside braces of settings, from its statement up to there. */
  public static List<String> after(List<Token> statement) {
    int open = 0;
    for (Token token : statement) {
      open += token.is("[") ? 1 : token.is("]") ? -1 : 0;
    }
    for (int i = statement.size() - 1; i >= 0 && open == 0; i--) {
      Dimension dimension = AFTER_KEYWORD.get(statement.get(i).text());
      if (dimension != null
          && (i == 0 || statement.get(i - 1).endsValue())
          && !statement.get(0).is("param")) {
        return of(dimension);
      }
    }
    return open == 0 ? List.copyOf(Units.symbols()) : List.of();
  }
}
