package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.hingeworks.cli.Main;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;

/** The example plug-in's formulation keeps its contract, and gets loads and end conditions. */
class ExampleFormulationTest {
  private static final Path EXAMPLE = Run.EXAMPLES.resolve("plugin");

  private static String java(String path, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp", path));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }

  /**
   * By virtual work, an end moment is the integral of M0 m / E I over that of m m / E I. With fixed
   * ends m = 1, which gives 280 / 10. On the seat m = 1 - x / 6, which gives 140 over 100 / 27 and
   * the seat's E I / k.
   */
  @Test
  void aCrackedBeamHasTheMomentsOfVirtualWork() throws IOException, InterruptedException {
    Path classes = Run.scratch();
    String path = System.getProperty("java.class.path") + File.pathSeparator + classes;
    List<String> options =
        new ArrayList<>(List.of("-proc:none", "-cp", path, "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(EXAMPLE)) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(options::add);
    }
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler().run(null, null, null, options.toArray(String[]::new)));
    Files.copy(EXAMPLE.resolve("plugin.xml"), classes.resolve("plugin.xml"));
    java(path, "org.example.lab.ContractTest");
    Path out = Run.scratch();
    Run run =
        new Run(
            0,
            java(path, Main.class.getName(), "run", EXAMPLE.resolve("cracked.frame"), "--out", out),
            "",
            out);
    assertFalse(run.out().contains("warning"), run.out());
    assertEquals(28, run.value("Live", "member-forces", "My", "Fixed"), 1e-4);
    assertEquals(
        140 / (100 / 27.0 + 93750 / 5e4), run.value("Live", "member-forces", "My", "Seated"), 1e-4);
  }
}
