package org.hingeworks.model.conversion;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.domain.Campaign;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.TimeSeries;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.Libraries;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.RecordDefinition;

/** Copies a model so that the files that it names are still found when it is saved elsewhere. */
public final class Relocation {
  private Relocation() {}

  /** Returns a copy of the model whose record and import paths hold from another file. */
  public static Model movedTo(ModelFile file, Path target) {
    Model copy = EcoreUtil.copy(file.model());
    copy.eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof RecordDefinition record && record.getFile() != null) {
                record.setFile(
                    ModelFiles.seenFrom(target, ModelFiles.sibling(file.path(), record.getFile())));
              } else if (object instanceof Import library) {
                library.setPath(ModelFiles.seenFrom(target, Libraries.find(library, file)));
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
        record.setFile(ModelFiles.seenFrom(target, ModelFiles.sibling(from, record.getFile())));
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
}
