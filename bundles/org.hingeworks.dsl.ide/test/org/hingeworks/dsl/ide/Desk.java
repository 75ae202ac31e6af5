package org.hingeworks.dsl.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.hingeworks.dsl.ide.document.Document;
import org.hingeworks.dsl.ide.document.Workspace;

/** A folder of models, and one of them with a cursor written as |. */
record Desk(Path folder) implements Workspace {
  static final String LIBRARY = "param grade = 355 MPa\nmaterial Mild steel { fy grade }\n";
  static final String FRAME =
      """
      units mm, kN
      param bay = 6 m
      material S steel { fy 355 MPa }
      section Post rectangle { depth 200  width 100  material S }
      node A at (0, 0, 0)
      node B at (0, 0, bay / 2)
      member C from A to B section Post
      support A fixed
      """;

  static final Path EXAMPLES = Path.of(System.getProperty("hingeworks.root"), "examples");

  static Desk empty() {
    try {
      return new Desk(
          Files.createTempDirectory(
              Files.createDirectories(Path.of("target", "desks").toAbsolutePath()), ""));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Desk with(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Document open(String marked) {
    return new Document(folder.resolve("model.frame"), marked.replace("|", ""), this);
  }

  @Override
  public Optional<String> openText(Path file) {
    return Optional.empty();
  }

  @Override
  public Collection<Path> models() {
    return Workspace.filesUnder(folder, 3);
  }
}
