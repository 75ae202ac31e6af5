package org.hingeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.hingeworks.core.text.Folders;
import org.hingeworks.dsl.ide.document.Workspace;
import org.hingeworks.ui.editor.WorkbenchFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Builds the example plug-in, and a faulty one, by the example's own script. */
final class DropIns {
  static final Path EXAMPLE =
      Path.of(System.getProperty("hingeworks.root", ""), "examples", "plugin");

  private DropIns() {}

  static void install() throws Exception {
    Path scratch =
        Files.createDirectories(
            WorkbenchFiles.path(ResourcesPlugin.getWorkspace().getRoot()).resolve(".dropins"));
    Path plugins = Files.createDirectories(scratch.resolve("plugins"));
    BundleContext context = FrameworkUtil.getBundle(DropIns.class).getBundleContext();
    context =
        context == null ? FrameworkUtil.getBundle(Platform.class).getBundleContext() : context;
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getSymbolicName().startsWith("org.hingeworks.")) {
        Files.copy(
            FileLocator.getBundleFileLocation(bundle).orElseThrow().toPath(),
            plugins.resolve(bundle.getSymbolicName() + ".jar"));
      }
    }
    Path lab = copy(scratch.resolve("lab"), text -> text);
    Path faulty = copy(scratch.resolve("faulty"), DropIns::spoil);
    Folders.delete(faulty.resolve("test"));
    for (Path folder : List.of(lab, faulty)) {
      Process build =
          new ProcessBuilder("sh", folder.resolve("build").toString(), scratch.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, build.waitFor(), output);
      context
          .installBundle(
              folder
                  .resolve("target/org.example." + folder.getFileName() + ".jar")
                  .toUri()
                  .toString()
                  .replaceFirst("^", "reference:"))
          .start();
    }
  }

  /** Gives the kinds other names, and makes the material, the element and the view throw. */
  private static String spoil(String text) {
    String fault = "if (Math.PI > 3) { throw new ArithmeticException(\"planted\"); } ";
    return text.replace("example.lab", "example.faulty")
        .replace("\"superelastic\"", "\"brittle\"")
        .replace("\"tierod\"", "\"snapping\"")
        .replace("\"cracked\"", "\"split\"")
        .replace("double modulus = ", fault + "double modulus = ")
        .replace("double[] motion = ", fault + "double[] motion = ")
        .replace("void commit() {", "void commit() { " + fault);
  }

  private static Path copy(Path target, UnaryOperator<String> change) throws IOException {
    for (Path file : Workspace.filesUnder(EXAMPLE, 8)) {
      Path copy = target.resolve(EXAMPLE.relativize(file));
      if (!file.startsWith(EXAMPLE.resolve("target"))) {
        Files.createDirectories(copy.getParent());
        Files.writeString(copy, change.apply(Files.readString(file)));
      }
    }
    return target;
  }
}
