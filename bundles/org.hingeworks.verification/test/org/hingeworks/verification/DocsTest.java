package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hingeworks.core.problems.ProblemCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual and the examples agree with the product. */
class DocsTest {
  private static final Pattern WHOLE_MODEL = Pattern.compile("(?s)```frame\n(.*?)```");

  /** A page that is out of date is rewritten, so that the next run passes. */
  @Test
  void theReferenceOfKindsIsUpToDate() throws IOException {
    Path page = Run.ROOT.resolve("docs/kinds.md");
    String before = Files.exists(page) ? Files.readString(page) : "";
    if (!before.equals(KindsPage.text())) {
      Files.writeString(page, KindsPage.text());
      fail("docs/kinds.md was out of date, and has been rewritten. Commit it.");
    }
  }

  @Test
  void everyProblemCodeIsListedWithItsMeaning() throws IOException {
    assertEquals(
        Stream.of(ProblemCode.values())
            .map(code -> "| `" + code.id() + "` | " + code.meaning() + " |")
            .toList(),
        Files.readAllLines(Run.ROOT.resolve("docs/problems.md")).stream()
            .dropWhile(line -> !line.equals("## Codes"))
            .filter(line -> line.startsWith("| `"))
            .toList());
  }

  static Stream<String> modelsInTheDocs() throws IOException {
    List<String> models = new ArrayList<>();
    try (Stream<Path> pages =
        Stream.concat(
            Files.list(Run.ROOT.resolve("docs")), Stream.of(Run.ROOT.resolve("README.md")))) {
      for (Path page : pages.filter(path -> path.toString().endsWith(".md")).toList()) {
        WHOLE_MODEL
            .matcher(Files.readString(page))
            .results()
            .forEach(found -> models.add(found.group(1)));
      }
    }
    return models.stream();
  }

  /** A block that is marked as a frame is a whole model. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("modelsInTheDocs")
  void aModelInTheDocsRuns(String model) {
    assertEquals(
        "",
        Run.of(model.replace("\"records/", "\"RECORDS/"))
            .err()
            .replaceAll("(?m)^\\w+: \\d+ %.*\n", ""));
  }

  @Test
  void theFirstExampleRuns() {
    assertFalse(Run.of(Run.EXAMPLES.resolve("two-storey.frame")).err().contains("warning"));
  }

  @Test
  void twentyStoreysTakeUnderEightyLines() throws IOException {
    Path model = Run.EXAMPLES.resolve("benchmarks/20-storey.frame");
    assertTrue(
        Run.command("check", model).expect(0).out().contains("1920 members, 4320 equations"));
    assertTrue(Files.readAllLines(model).size() < 80);
  }
}
