package org.hingeworks.dsl.text;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Units;

/** The shape of each statement, and the wording of syntax errors. */
public final class SyntaxHelp {
  /** An example of each statement, by its first word. */
  public static final Map<String, String> EXAMPLES =
      index(
          "model Portal",
          "format 1",
          "units m, kN",
          "import office.Steels",
          "plane XZ",
          "param bay = 6 m",
          "for i in 0..3 { ... }",
          "if k < 3 { ... } else { ... }",
          "material S355 steel { fy 355 MPa }",
          "section Column box { depth 300 mm  width 300 mm  thickness 9 mm  material S355 }",
          "connection Joint linear { stiffness 5000 kN*m/rad }",
          "law Soil linear { stiffness 50 kN/mm }",
          "part Floor { node A at (0, 0, 0) }",
          "place F as Floor at (0, 0, 3 m)",
          "node A at (0, 0, 3 m)",
          "member C from A to B section Column",
          "mesh Wall as solid { corners a, b, c, d  divisions 4, 6  material S  thickness 1 cm }",
          "joint J at N[*, 1..3] as panelzone",
          "members { geometry pdelta }",
          "storey First at 3.5 m",
          "group Core { members C[*, 1]  role pier }",
          "outofplumb x 1 / 500",
          "support A fixed",
          "restrain y, rx",
          "tie A, B along x",
          "rigid floor N[*, *, 1]",
          "mass A 20 t along x, y",
          "watch node A",
          "measure Drift = B x / 3 m - A x / 3 m",
          "sectioncut Base at (0, 0, 1 m)",
          "load Wind { force A x 10 kN }",
          "self weight",
          "force A x 10 kN",
          "moment A y 10 kN*m",
          "line G z -30 kN/m",
          "point G z -10 kN at 50 %",
          "displace A z -10 mm",
          "inertia z -1 g",
          "follower B toward A 10 kN",
          "surface A, B, C, D 2 kPa",
          "edge Wall.N[0, *] 20 kPa",
          "temperature G 40 degC gradient z 50 degC/m",
          "pressure Pipe 5 MPa",
          "prestress Tie 100 kN",
          "fixedend G { Vz -30 kN, 30 kN  My 30 kN*m }",
          "reduce G to 60 %",
          "limit Sway drift { maximum 2 % }",
          "campaign Study ida { run Quake  x NorthSouth }",
          "include 1.2 * Dead, 1.6 * Live",
          "record Quake \"quake.csv\" { unit g }",
          "analysis Dead static { apply Gravity }");

  /** The first words that statements had in earlier releases, each with today's. */
  private static final Map<String, String> FORMER =
      Map.of("lean", "outofplumb", "hold", "restrain", "cut", "sectioncut", "clamping", "fixedend");

  private static final Pattern WORD_AFTER_NUMBER =
      Pattern.compile("(?<![\\p{L}_\\d])[\\d.]+[ \t]*([\\p{L}]+)");

  private static final Pattern WORD_AFTER_BRACKET = Pattern.compile("\\)[ \t]*(\\p{L}+)");
  private static final String FEET = " Write feet and inches as in 20 ft + 6 in.";

  private SyntaxHelp() {}

  private static Map<String, String> index(String... examples) {
    Map<String, String> byWord = new LinkedHashMap<>();
    for (String example : examples) {
      byWord.put(firstWord(example), example);
    }
    return Collections.unmodifiableMap(byWord);
  }

  private static String firstWord(String line) {
    return line.strip().split("[^\\p{L}\\p{N}_]", 2)[0];
  }

  /** Returns the example of the statement that a word starts, today or in an earlier release. */
  public static Optional<String> example(String word) {
    return Optional.ofNullable(EXAMPLES.get(FORMER.getOrDefault(word, word)));
  }

  static boolean startsStatement(String line) {
    return example(firstWord(line)).isPresent();
  }

  /**
   * Returns the error for a token that does not fit, at a column from 0. An empty token stands for
   * a line that ends early.
   */
  static InputException error(Source place, String line, int column, String token) {
    String fault = token.isEmpty() ? "This line is not complete." : "Unexpected '" + token + "'.";
    String first = firstWord(line);
    String before = line.substring(0, Math.max(0, Math.min(column, line.length()))).strip();
    if (token.equals("model") && before.isEmpty()) {
      return new InputException(
          ProblemCode.SYNTAX,
          place,
          "A model's name comes before all other statements. Move this line to the top.");
    }
    String example = EXAMPLES.get(FORMER.getOrDefault(first, first));
    Optional<String> nearby =
        example == null ? Words.nearest(first, EXAMPLES.keySet()) : Optional.empty();
    if (nearby.isPresent()) {
      return new InputException(
              ProblemCode.SYNTAX,
              place,
              first + " does not start a statement. Did you mean " + nearby.get() + "?")
          .suggesting(nearby);
    }
    boolean inBlock =
        example == null || line.lastIndexOf('{', column) >= 0 && !line.contains("for");
    Remedy remedy =
        misspeltUnit(line, column)
            .orElseGet(
                () -> new Remedy(remedy(before, token, inBlock ? "" : String.valueOf(example))));
    return new InputException(ProblemCode.SYNTAX, place, fault + remedy.text())
        .suggesting(remedy.word());
  }

  /** A sentence of advice, and the word that it offers in place of one on the line. */
  private record Remedy(String text, Optional<String> word) {
    Remedy(String text) {
      this(text, Optional.empty());
    }
  }

  private static Optional<Remedy> misspeltUnit(String line, int column) {
    Matcher stray = WORD_AFTER_BRACKET.matcher(line);
    while (stray.find() && stray.start(1) <= column) {
      if (Units.symbols().contains(stray.group(1))) {
        return Optional.of(
            new Remedy(
                " A unit follows only a number. Multiply, as in (3 / 8) * 1 "
                    + stray.group(1)
                    + "."));
      }
    }
    Matcher word = WORD_AFTER_NUMBER.matcher(line);
    while (word.find() && word.start(1) <= column) {
      String symbol = word.group(1);
      if (symbol.equals("pcf")) {
        return Optional.of(
            new Remedy(" For pcf, write lbm/ft3 in a density, or lbf/ft3 in a weight."));
      }
      Optional<String> unit = Words.nearest(symbol, Units.symbols());
      if (symbol.length() > 1 && !Units.symbols().contains(symbol) && unit.isPresent()) {
        return Optional.of(
            new Remedy(" If " + symbol + " is a unit, write " + unit.get() + ".", unit));
      }
    }
    return Optional.empty();
  }

  private static String remedy(String before, String token, String example) {
    if (example.isEmpty() && before.endsWith(",") && token.matches("\\p{L}+")) {
      return " Commas stand only between the values of one setting. Remove the one before it.";
    }

    if (before.matches(".*\\d ?(ft|in)") && token.matches("\\d.*")) {
      return FEET;
    }
    return switch (token) {
      case "#" ->
          before.matches(".*\\b(size|ties)")
              ? " Give a bar's diameter, as in 1.128 in for a #9."
              : " A comment starts with //.";
      case ";" -> " Nothing ends a statement or a setting. Remove it.";
      case "'" -> before.matches(".*\\d") ? FEET : " A file name stands in double quotes.";
      default ->
          example.isEmpty()
              ? " In braces, each name is followed by its value, as in { depth 300 mm }."
              : " Write it as in: " + example;
    };
  }
}
