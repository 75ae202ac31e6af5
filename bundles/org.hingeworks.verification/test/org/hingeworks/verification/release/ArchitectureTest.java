package org.hingeworks.verification.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.cli.Main;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bundles depend one way, and what is shipped is accounted for. */
class ArchitectureTest {
  /** Each bundle may require only those of the layers before its own. */
  private static final List<String> LAYERS =
      List.of(
          "core|numerics",
          "mechanics|records|results",
          "domain",
          "model|domain.edit",
          "prepare",
          "dsl|solver|scenes",
          "library.*|formats\\..*|campaign|api|dsl.ide",
          "report|ui.editor",
          "cli|ui.results",
          "verification|ui.tests");

  private static int layer(String bundle) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> bundle.matches(LAYERS.get(i)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Give " + bundle + " a layer"));
  }

  @Test
  void bundlesDependOneWay() throws IOException {
    for (Bundle bundle : Bundle.all()) {
      for (String required : bundle.required()) {
        assertTrue(layer(required) < layer(bundle.name()), bundle.name() + " requires " + required);
        assertTrue(
            !required.matches("library.*") || layer(bundle.name()) == LAYERS.size() - 1,
            bundle.name() + " must find the kinds of " + required + " by their registration");
      }
    }
  }

  /** They show that the promised API is enough for a family of kinds. */
  @ParameterizedTest
  @ValueSource(strings = {"library.research/src", "library/src/org/hingeworks/library/joints"})
  void theFurtherMethodsUseOnlyWhatIsExported(String folder) throws IOException {
    Set<String> allowed = new HashSet<>();
    Bundle.all().forEach(bundle -> allowed.addAll(bundle.api()));
    Path source = Run.ROOT.resolve("bundles/" + Bundle.PREFIX + folder);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertEquals(
            List.of(),
            Pattern.compile("(org\\.hingeworks[a-z0-9.]*)\\.[A-Z]")
                .matcher(Files.readString(file))
                .results()
                .map(found -> found.group(1))
                .filter(name -> !allowed.contains(name) && !name.contains(".library"))
                .toList(),
            file.toString());
      }
    }
  }

  @Test
  void everyBundleButTheTestsIsShipped() throws IOException {
    String feature =
        Files.readString(Run.ROOT.resolve("features/org.hingeworks.feature/feature.xml"));
    for (Bundle bundle : Bundle.all()) {
      assertEquals(
          layer(bundle.name()) < LAYERS.size() - 1,
          feature.contains('"' + Bundle.PREFIX + bundle.name() + '"'),
          bundle.name());
    }
  }

  @Test
  void everyLibraryHasItsLicenceListed() throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/licences.md"));
    assertEquals(
        List.of(),
        Pattern.compile("<groupId>(.*?)<")
            .matcher(Files.readString(Run.ROOT.resolve("targetplatform/hingeworks.target")))
            .results()
            .map(found -> found.group(1))
            .distinct()
            .filter(group -> !page.contains('`' + group + '`'))
            .toList());
  }

  @Test
  void everyCommandHasAnExampleAndIsCompleted() {
    String script = Run.command("completion").expect(0).out();
    for (String command : Main.commandLine().getSubcommands().keySet()) {
      assertTrue(Run.command(command, "--help").expect(0).out().contains("Example"), command);
      assertTrue(script.contains("_picocli_hinge_" + command), command);
    }
  }
}
