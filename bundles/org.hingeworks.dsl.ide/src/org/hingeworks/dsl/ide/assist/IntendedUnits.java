package org.hingeworks.dsl.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.UnitsDeclaration;

/**
 * Orders the units that would mend a number by how likely each was meant. The first keeps the
 * user's system and as much of the written unit as it can, so that 30 kN on a line becomes 30 kN/m.
 */
final class IntendedUnits {
  private static final Set<String> CUSTOMARY = Set.of("in", "ft", "lbf", "lb", "kip", "kips");

  /** The force and the length within a symbol. A mass stands for its weight. */
  private static final Map<String, String> PARTS =
      Map.ofEntries(
          Map.entry("Nmm", "N mm"),
          Map.entry("Nm", "N m"),
          Map.entry("kNm", "kN m"),
          Map.entry("Pa", "N m"),
          Map.entry("kPa", "kN m"),
          Map.entry("MPa", "N mm"),
          Map.entry("GPa", "kN mm"),
          Map.entry("psi", "lbf in"),
          Map.entry("ksi", "kip in"),
          Map.entry("psf", "lbf ft"),
          Map.entry("ksf", "kip ft"),
          Map.entry("plf", "lbf ft"),
          Map.entry("klf", "kip ft"),
          Map.entry("kg", "kgf"),
          Map.entry("t", "tf"),
          Map.entry("lbm", "lbf"),
          Map.entry("slug", "lbf"));

  /** The sizes, in SI, that loads and masses on buildings commonly have. They only break ties. */
  private static final Map<Dimension, List<Double>> COMMON =
      Map.of(
          Dimension.LINE_LOAD, List.of(50.0, 1e6),
          Dimension.STRESS, List.of(50.0, 2e5),
          Dimension.MOMENT, List.of(1e3, 1e8),
          Dimension.MASS, List.of(500.0, 2e6),
          Dimension.ACCELERATION, List.of(0.1, 50.0));

  private final double value;
  private final Optional<Parameter<?>> parameter;
  private final List<String> own;
  private final List<String> ofModel;

  /** Ranks units for a number, which may set a parameter. */
  IntendedUnits(Document document, NumberLiteral number, Optional<Parameter<?>> parameter) {
    value = Math.abs(number.getValue());
    this.parameter = parameter;
    own = parts(Objects.requireNonNullElse(number.getUnit(), ""));
    // Without a line of units, those that the model writes elsewhere show its habits. Failing
    // those, the sizes of sections are in mm, and places and loads in m.
    ofModel =
        Stream.of(
                document.all(UnitsDeclaration.class).stream()
                    .flatMap(declared -> declared.getSymbols().stream()),
                document.all(NumberLiteral.class).stream()
                    .flatMap(other -> Stream.ofNullable(other.getUnit()))
                    .filter(symbol -> Units.symbols().contains(symbol)),
                parameter.flatMap(Parameter::usualUnit).map(Unit::symbol).stream(),
                Stream.of(parameter.isPresent() ? "mm" : "m", "kN"))
            .flatMap(symbols -> symbols)
            .distinct()
            .toList();
  }

  /** Returns the symbols of force and length that a unit is made of. */
  private static List<String> parts(String unit) {
    return Stream.of(unit.split("[^A-Za-z]+"))
        .flatMap(symbol -> Stream.of(PARTS.getOrDefault(symbol, symbol).split(" ")))
        .filter(symbol -> is(symbol, Dimension.FORCE) || is(symbol, Dimension.LENGTH))
        .toList();
  }

  private static boolean is(String symbol, Dimension dimension) {
    return Units.parse(symbol).filter(unit -> unit.dimension().equals(dimension)).isPresent();
  }

  private static Optional<String> first(List<String> symbols, Dimension dimension) {
    return symbols.stream().filter(symbol -> is(symbol, dimension)).findFirst();
  }

  private String base(Dimension dimension) {
    return first(own, dimension).or(() -> first(ofModel, dimension)).orElseThrow();
  }

  private boolean isCustomary() {
    return CUSTOMARY.contains(own.isEmpty() ? base(Dimension.LENGTH) : own.get(0));
  }

  /** Returns these units, and others made of the user's own, with the likeliest first. */
  List<String> ordered(List<String> fitting) {
    // A parameter's usual unit leads its list, and wins a tie.
    Set<String> symbols = new LinkedHashSet<>(parameter.isPresent() ? fitting : List.of());
    fitting.stream()
        .map(symbol -> Units.of(symbol).dimension())
        .distinct()
        .forEach(dimension -> symbols.addAll(composed(dimension)));
    symbols.addAll(fitting);
    Comparator<Unit> byOwn =
        Comparator.comparing(unit -> -own.stream().filter(parts(unit.symbol())::contains).count());
    Comparator<Unit> bySize = Comparator.comparing(unit -> !isPlausible(unit));
    return symbols.stream()
        .map(Units::of)
        .sorted(
            Comparator.comparing(this::isForeign)
                .thenComparing(parameter.isPresent() ? bySize.thenComparing(byOwn) : byOwn)
                .thenComparing(bySize)
                .thenComparing(unit -> !parts(unit.symbol()).contains(base(Dimension.FORCE)))
                .thenComparing(unit -> !parts(unit.symbol()).contains(base(Dimension.LENGTH)))
                .thenComparing(unit -> !isOfModel(unit))
                .thenComparing(unit -> -spelt(unit)))
        .map(Unit::symbol)
        .toList();
  }

  private List<String> composed(Dimension dimension) {
    List<String> units = new ArrayList<>();
    List<String> usual = isCustomary() ? List.of("ft", "in") : List.of("m", "mm");
    for (String length :
        Stream.concat(Stream.of(base(Dimension.LENGTH)), usual.stream()).toList()) {
      units.add(dimension.symbol(length, base(Dimension.FORCE), "s").replaceFirst("^1/", "/"));
    }
    units.add(dimension.symbol("m", "N", "s").replaceFirst("^1/", "/"));
    // Nobody writes a mass as kN*s2/m unless the model does.
    return dimension.force() != 0 && dimension.time() == 2 || dimension.isNone()
        ? List.of()
        : units;
  }

  private boolean isForeign(Unit unit) {
    return parts(unit.symbol()).stream().anyMatch(s -> CUSTOMARY.contains(s) != isCustomary());
  }

  /** Counts the written symbols that stand in a unit as they are, as kN does in kN/m2. */
  private long spelt(Unit unit) {
    return Stream.of(unit.symbol().split("[^A-Za-z]+")).filter(own::contains).count();
  }

  private boolean isOfModel(Unit unit) {
    Dimension dimension = unit.dimension();
    String product =
        dimension.symbol(
            first(ofModel, Dimension.LENGTH).orElseThrow(),
            first(ofModel, Dimension.FORCE).orElseThrow(),
            "s");
    return Units.parse(product)
        .filter(made -> Math.abs(made.size() / unit.size() - 1) < 1e-9)
        .isPresent();
  }

  private boolean isPlausible(Unit unit) {
    double size = unit.toSi(value);
    if (Units.isAngle(unit.symbol())) {
      boolean radians = value < 2 * Math.PI && value != Math.rint(value);
      return unit.symbol().equals(radians ? "rad" : "deg");
    }
    if (parameter.isPresent() && !unit.dimension().equals(Dimension.ACCELERATION)) {
      return parameter.get().plausible().contains(size) && parameter.get().allowed().contains(size);
    }
    List<Double> common = COMMON.getOrDefault(unit.dimension(), List.of(size, size));
    return size >= common.get(0) && size <= common.get(1);
  }
}
