package org.hingeworks.model.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.extensions.Extensions;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.Campaign;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.TimeSeries;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;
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

  /**
   * Returns a copy of a file's domain model that stands alone at another path. Its records are
   * found from there, and a campaign that varies parameters is left out with a warning, as it has
   * none.
   */
  public static StructuralModel movedTo(
      StructuralModel structure, Path from, Path target, Problems problems) {
    StructuralModel copy = EcoreUtil.copy(structure);
    for (TimeSeries record : copy.getRecords()) {
      if (record.getFile() != null) {
        record.setFile(seenFrom(target, sibling(from, record.getFile())));
      }
    }
    for (Campaign campaign : List.copyOf(copy.getCampaigns())) {
      if (variesParameters(campaign)) {
        problems.warning(
            Items.source(campaign),
            Items.title(campaign)
                + " is left out, since it varies parameters and a domain model has none. Run it"
                + " from this file.");
        copy.getCampaigns().remove(campaign);
      }
    }
    return copy;
  }

  private static boolean variesParameters(PropertyHolder holder) {
    return holder.getProperties().stream()
        .anyMatch(
            property ->
                property instanceof PhraseProperty phrase
                    ? variesParameters(phrase)
                    : Declarations.parameter(property)
                        .orElseThrow()
                        .form()
                        .equals(new Form.Name(Category.PARAMETER)));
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
