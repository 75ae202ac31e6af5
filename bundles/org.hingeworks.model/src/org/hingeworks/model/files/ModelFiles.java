package org.hingeworks.model.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.extensions.Extensions;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.Libraries;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.RecordDefinition;

/** Opens a model file with the importer that recognises it. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Throws an {@link InputException}, at the blamed place if there is nothing to read. */
  public static ModelFile open(Path path, Source blame, Problems problems) {
    return read(path, TextFiles.read(path, blame), problems);
  }

  /** Reads a text as if it stood in the file. */
  public static ModelFile read(Path path, String text, Problems problems) {
    List<String> formats = new ArrayList<>();
    for (Importer importer : Extensions.create("org.hingeworks.model.importers", Importer.class)) {
      if (importer.recognises(path, text)) {
        return importer.read(path, text, problems);
      }
      formats.add(importer.format());
    }
    throw new InputException(
        Location.of(path.toString()), "This is not " + Words.either(formats) + ".");
  }

  /** Returns whether the file's name ends in a dot and the extension, in any case. */
  public static boolean hasExtension(Path path, String extension) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  /** Returns the file's name without its extension. */
  public static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Returns a copy of the model whose record and import paths hold from another file. */
  public static Model movedTo(ModelFile file, Path target) {
    Model copy = EcoreUtil.copy(file.model());
    copy.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof RecordDefinition record && record.getFile() != null) {
                record.setFile(seenFrom(target, sibling(file.path(), record.getFile())));
              } else if (object instanceof Import library) {
                library.setPath(seenFrom(target, Libraries.find(library, file)));
                library.setName(null);
              }
            });
    return copy;
  }

  private static String seenFrom(Path to, Path named) {
    Path file = named.toAbsolutePath().normalize();
    Path folder = to.toAbsolutePath().normalize().resolve("..").normalize();
    boolean related = Objects.equals(folder.getRoot(), file.getRoot());
    return (related ? folder.relativize(file) : file).toString().replace('\\', '/');
  }

  /** Returns the file that a model names. Both sorts of slash separate folders. */
  public static Path sibling(Path model, String written) {
    return model.resolveSibling(written.replace('\\', '/'));
  }
}
