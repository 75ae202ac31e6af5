package org.hingeworks.dsl.ide.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.expansion.Libraries;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.RecordDefinition;

/**
 * The files on which the check of a model depends, as they were at one time: those that it reads,
 * and those that it would read if they existed.
 */
public final class Inputs {
  private final Map<Path, String> stamps = new HashMap<>();
  private final Set<Path> followed = new HashSet<>();
  private final Workspace workspace;

  private Inputs(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Notes the inputs of a model, which may have errors. */
  public static Inputs of(Path model, Workspace workspace) {
    Inputs inputs = new Inputs(workspace);
    inputs.follow(model);
    return inputs;
  }

  /** Returns whether any of the files has been written, made or removed since. */
  public boolean haveChanged() {
    return stamps.entrySet().stream().anyMatch(e -> !stamp(e.getKey()).equals(e.getValue()));
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException e) {
      return "absent";
    }
  }

  private void note(Path file) {
    stamps.computeIfAbsent(file.toAbsolutePath().normalize(), Inputs::stamp);
  }

  private void follow(Path file) {
    note(file);
    if (followed.add(file.toAbsolutePath().normalize())) {
      workspace.find(file).ifPresent(document -> attempt(() -> follow(document)));
    }
  }

  private void follow(Document document) {
    Path path = document.path();
    Model model =
        ModelFiles.hasExtension(path, "xmi")
            ? ModelFiles.read(path, document.text(), new Problems()).model()
            : document.model();
    for (Import library : EcoreUtil2.getAllContentsOfType(model, Import.class)) {
      attempt(() -> follow(library, document));
    }
    for (RecordDefinition record : EcoreUtil2.getAllContentsOfType(model, RecordDefinition.class)) {
      String file = record.getFile();
      if (file != null) {
        attempt(() -> note(ModelFiles.sibling(path, file)));
      }
    }
  }

  private void follow(Import library, Document importer) {
    if (library.getPath() == null) {
      String name = String.valueOf(library.getName()).replace('.', '/') + ".frame";
      for (Path root : importer.importRoots()) {
        note(root.resolve(".project"));
        note(root.resolve(name));
        if (name.startsWith(root.getFileName() + "/")) {
          note(root.resolveSibling(name));
        }
      }
    }
    Path file = Libraries.find(library, importer.path(), Location.of(importer.path().toString()));
    // A table names no further files.
    if (ModelFiles.hasExtension(file, "frame") || ModelFiles.hasExtension(file, "xmi")) {
      follow(file);
    } else {
      note(file);
    }
  }

  /**
   * Returns false for a fault, such as a name that leads to no file, which the check itself
   * reports.
   */
  private static boolean attempt(Runnable search) {
    try {
      search.run();
      return true;
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }
}
