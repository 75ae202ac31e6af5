package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hingeworks.cli.Main;
import org.junit.jupiter.api.Test;

/** On the command line, a faulty plug-in is named, and harms only what needs it. */
class DropInTest {
  private static final String KIND =
      """
    package lab;
    import java.util.List;
    import org.hingeworks.core.kinds.*;
    public class %s implements Kind<Object> {
      public String name() { return "%s"; }
      public String help() { return "Fails"; }
      public List<Parameter<?>> parameters() { return List.of(); }
      public Object create(Arguments arguments) { throw new ArithmeticException("planted"); }
    }
    """;

  @Test
  void namesWhatThrowsClashesOrCannotBeLoaded() throws IOException, InterruptedException {
    Path plugIn = Files.createDirectories(Run.scratch().resolve("our-lab"));
    String path = System.getProperty("java.class.path");
    Path thrower =
        Files.writeString(plugIn.resolve("Thrower.java"), KIND.formatted("Thrower", "brittle"));
    Path twin = Files.writeString(plugIn.resolve("Twin.java"), KIND.formatted("Twin", "elastic"));
    assertEquals(
        0,
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                path,
                "-d",
                plugIn.toString(),
                thrower.toString(),
                twin.toString()));
    Files.writeString(
        plugIn.resolve("plugin.xml"),
        """
    <plugin><extension point="org.hingeworks.core.materials">
      <kind class="lab.Thrower"/><kind class="lab.Twin"/><kind class="lab.Absent"/>
    </extension></plugin>
    """);
    Path model = Run.file("a.frame", "material A steel { fy 300 MPa }\nmaterial B brittle { }\n");
    Process check =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                path + File.pathSeparator + plugIn,
                Main.class.getName(),
                "check",
                model.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, check.waitFor(), said);
    assertTrue(said.contains("a.frame:2:10: error: Material B: The plug-in our-lab failed"), said);
    assertTrue(said.contains("our-lab both define the material kind elastic"), said);
    assertTrue(said.contains("our-lab cannot be loaded"), said);
    assertFalse(said.contains("Material A"), said);
  }
}
