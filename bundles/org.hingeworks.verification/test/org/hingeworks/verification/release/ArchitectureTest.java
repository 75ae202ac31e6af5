package org.hingeworks.verification.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  /** The signatures of release 0.1.0 tie these packages together, so they count as one. */
  private static String room(String name) {
    return name.replaceFirst(
        "^mechanics\\.(element|hysteresis|material|section)$", "mechanics.element");
  }

  /** A deprecated adapter keeps its released package, whatever it needs, and so does not count. */
  @Test
  void noPackagesImportEachOtherInACircle() throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (Path file : sources()) {
      String text = Files.readString(file);
      List<String> named =
          Pattern.compile("(?:package|import) org\\.hingeworks\\.([a-z0-9.]*?)(;|\\.[A-Z])")
              .matcher(text)
              .results()
              .map(found -> room(found.group(1)))
              .toList();
      if (!text.contains("\n@Deprecated")) {
        imports
            .computeIfAbsent(named.get(0), own -> new TreeSet<>())
            .addAll(named.stream().filter(name -> !name.equals(named.get(0))).toList());
      }
    }
    // What is left, once packages are peeled off from both ends, lies on circles.
    for (int size = -1; size != imports.size(); ) {
      size = imports.size();
      imports.values().forEach(used -> used.retainAll(imports.keySet()));
      Set<String> imported =
          imports.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
      imports
          .entrySet()
          .removeIf(own -> own.getValue().isEmpty() || !imported.contains(own.getKey()));
    }
    assertEquals(Map.of(), imports);
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Bundle bundle :
        Bundle.all().stream()
            .filter(own -> Files.isDirectory(own.folder().resolve("src")))
            .toList()) {
      try (Stream<Path> files = Files.walk(bundle.folder().resolve("src"))) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    return sources;
  }

  /** The tests of the workbench need Equinox and a display, and so are a bundle of their own. */
  @Test
  void everyBundleHasTestsOfItsOwn() throws IOException {
    assertEquals(
        List.of(),
        Bundle.all().stream()
            .filter(
                bundle ->
                    !bundle.name().startsWith("ui.")
                        && !Files.isDirectory(bundle.folder().resolve("test")))
            .map(Bundle::name)
            .toList());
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
