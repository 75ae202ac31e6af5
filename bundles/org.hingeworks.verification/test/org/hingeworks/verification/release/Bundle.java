package org.hingeworks.verification.release;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import org.hingeworks.verification.Run;

/** A bundle of the source tree, as its manifest describes it. */
record Bundle(String name, Path folder, Attributes headers) {
  static final String PREFIX = "org.hingeworks.";

  static List<Bundle> all() throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (File folder :
        Run.ROOT.resolve("bundles").toFile().listFiles((parent, name) -> name.startsWith(PREFIX))) {
      try (InputStream stream =
          Files.newInputStream(folder.toPath().resolve("META-INF/MANIFEST.MF"))) {
        bundles.add(
            new Bundle(
                folder.getName().substring(PREFIX.length()),
                folder.toPath(),
                new java.util.jar.Manifest(stream).getMainAttributes()));
      }
    }
    return bundles;
  }

  private Stream<String> clauses(String header) {
    return Stream.of(
            Objects.requireNonNullElse(headers.getValue(header), "")
                .replaceAll("\"[^\"]*\"", "")
                .split(","))
        .map(String::strip)
        .filter(clause -> clause.startsWith(PREFIX));
  }

  /** Returns those of our bundles that it requires. */
  List<String> required() {
    return clauses("Require-Bundle")
        .map(clause -> clause.split(";")[0].substring(PREFIX.length()))
        .toList();
  }

  /** Returns the packages that it promises to keep. */
  List<String> api() {
    return clauses("Export-Package")
        .filter(clause -> !clause.contains(";x-"))
        .map(clause -> clause.split(";")[0])
        .toList();
  }
}
