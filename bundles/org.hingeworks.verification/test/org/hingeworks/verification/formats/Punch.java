package org.hingeworks.verification.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hingeworks.verification.Run;

/** Punches cards. 15:3.5 ends a value at column 15, and 2=NAME starts one at column 2. */
final class Punch {
  private Punch() {}

  /** A | also ends a card. A separator or a remark is kept as it is. */
  static String deck(String cards) {
    return Arrays.stream(cards.split("\n| \\| ?"))
        .map(Punch::card)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String card(String fields) {
    if (fields.startsWith("*") || fields.startsWith("!")) {
      return fields;
    }
    StringBuilder card = new StringBuilder(" ".repeat(80));
    Pattern.compile("(\\d+)([:=])(\\S+)")
        .matcher(fields)
        .results()
        .forEach(
            field -> {
              int from =
                  Integer.parseInt(field.group(1))
                      - (field.group(2).equals(":") ? field.group(3).length() : 1);
              card.replace(from, from + field.group(3).length(), field.group(3));
            });
    return card.toString().stripTrailing();
  }

  static Run run(String cards) {
    return Run.of(Run.file("deck.inp", deck(cards)));
  }

  /** Imports the deck, and runs it with more statements. */
  static Run runWith(String cards, String more) throws IOException {
    Path model = Run.scratch().resolve("model.frame");
    Run.command("import", Run.file("deck.inp", deck(cards)), "-o", model).expect(0);
    return Run.of(Files.readString(model) + more);
  }

  static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
