package org.hingeworks.model.expansion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Scope;

/** Finds imported files, from the same project files as the workbench. */
public final class Libraries {
  private static final Pattern REFERENCED = Pattern.compile("<project>\\s*([^<]+?)\\s*</project>");

  private Libraries() {}

  /** Returns the word that stands before the library's names. */
  public static String prefix(Import library) {
    if (library.getPrefix() != null) {
      return library.getPrefix();
    }
    return library.getPath() == null
        ? String.valueOf(library.getName()).replaceFirst(".*\\.", "")
        : library.getPath().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
  }

  /** Returns the file that an import of a sound model names. */
  public static Path find(Import library, ModelFile importer) {
    return find(library, new Scope(new FileContext(importer, Optional.empty())));
  }

  static Path find(Import library, Scope scope) {
    return find(library, scope.context().file().path(), scope.source(library));
  }

  /** Returns the file that a model imports. Throws an input error if a name leads to none. */
  public static Path find(Import library, Path model, Source blame) {
    if (library.getPath() != null) {
      return ModelFiles.sibling(model, library.getPath(), blame);
    }
    String file = String.valueOf(library.getName()).replace('.', '/') + ".frame";
    List<Path> candidates = new ArrayList<>(List.of(model.resolveSibling(file)));
    for (Path project : projects(model, blame)) {
      candidates.add(project.resolve(file));
      if (file.startsWith(project.getFileName() + "/")) {
        candidates.add(project.resolveSibling(file));
      }
    }
    String missing =
        "there is no "
            + file
            + " beside this file, in its project or in one that it references."
            + " Put it there, or give its path, as in import \"../"
            + file
            + "\".";
    return candidates.stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(() -> new InputException(blame, missing));
  }

  /** Returns the folder of the model's project, then its neighbours that the project references. */
  public static List<Path> projects(Path model, Source blame) {
    Path folder = model.toAbsolutePath().normalize().getParent();
    while (folder != null && !Files.isRegularFile(folder.resolve(".project"))) {
      folder = folder.getParent();
    }
    List<Path> projects = new ArrayList<>();
    if (folder != null) {
      projects.add(folder);
      Matcher names = REFERENCED.matcher(TextFiles.read(folder.resolve(".project"), blame));
      while (names.find()) {
        projects.add(folder.resolveSibling(names.group(1).replace("&amp;", "&")));
      }
    }
    return projects;
  }
}
