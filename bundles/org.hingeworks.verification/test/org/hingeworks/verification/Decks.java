package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.text.Numbers;

/** Decks for tests: the examples with some of their text changed, and what their runs print. */
final class Decks {
  private Decks() {}

  /** Returns an example in which each given text is replaced, once, by the one after it. */
  static String edited(String example, String... changes) {
    try {
      String text = Files.readString(Run.EXAMPLES.resolve(example));
      for (int i = 0; i < changes.length; i += 2) {
        int at = text.indexOf(changes[i]);
        assertTrue(at >= 0, changes[i]);
        text = text.substring(0, at) + changes[i + 1] + text.substring(at + changes[i].length());
      }
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a deck, with the example's ground motion beside it for each axis. */
  static Path file(String deck) {
    Path file = Run.file("deck.txt", deck);
    try {
      for (String axis : List.of("x", "y", "z")) {
        Files.copy(Run.EXAMPLES.resolve("decks/x.acc"), file.resolveSibling(axis + ".acc"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  static Run run(String example, String... changes) {
    return Run.of(file(edited(example, changes)));
  }

  /** Returns the numbers of the rows that follow the first line with the given words. */
  static double[][] table(String text, String words) {
    assertTrue(text.contains(words), words);
    return text.substring(text.indexOf(words))
        .lines()
        .skip(1)
        .dropWhile(line -> !line.startsWith(" "))
        .takeWhile(line -> line.startsWith(" "))
        .map(line -> Arrays.stream(line.strip().split(" +")).mapToDouble(Numbers::parse).toArray())
        .toArray(double[][]::new);
  }

  /** Returns one bar of 1000 mm along X, fixed at node 1, whose end is moved along X. */
  static String bar(String section, String... changes) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "2280",
                "1000",
                "'C', 22, 22, 11, 11, 253.8, 217600, 0.01, 1.0\n0, 0, 0, 0\n0, 0, 0\n0, 0, 0",
                section,
                "1\n'element and C3'\n1\n0.00275",
                "0",
                "8, 0.02",
                "8, 2",
                "5\n3, -3, 6, -2, 8",
                "1\n-10"));
    all.addAll(List.of(changes));
    return edited("fphm/tension-brace.txt", all.toArray(String[]::new));
  }
}
