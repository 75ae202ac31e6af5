package org.hingeworks.model.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.hingeworks.core.extensions.Extensions;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.model.Importer;
import org.hingeworks.model.ModelFile;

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

  /** Returns the path of a file as a model at another path writes it. */
  public static String seenFrom(Path to, Path named) {
    Path file = named.toAbsolutePath().normalize();
    Path folder = to.toAbsolutePath().normalize().resolve("..").normalize();
    boolean related = Objects.equals(folder.getRoot(), file.getRoot());
    return (related ? folder.relativize(file) : file).toString().replace('\\', '/');
  }

  /** Returns the file that a model names. Both sorts of slash separate folders. */
  public static Path sibling(Path model, String written) {
    return model.resolveSibling(written.replace('\\', '/'));
  }

  /** Returns the file that a model names, or refuses a text that is no file name, at its place. */
  public static Path sibling(Path model, String written, Source blame) {
    try {
      return sibling(model, written);
    } catch (InvalidPathException e) {
      throw new InputException(blame, "this is not a file name here: " + e.getReason() + ".");
    }
  }
}
