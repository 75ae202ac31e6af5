package org.hingeworks.model.importing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Location;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.rules.Validation;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.printing.ModelPrinter;

/** A file that holds a domain model outright: XMI, or a file that an importer has read. */
public final class DomainFile implements ModelFile {
  private final StructuralModel structure;
  private final Path path;
  private final Supplier<String> text;
  private @Nullable Model statements;

  /** Makes the file of a model, with the text from which the same importer would build it again. */
  public DomainFile(StructuralModel structure, Path path, Supplier<String> text) {
    this.structure = structure;
    this.path = path;
    this.text = text;
  }

  @Override
  public Optional<StructuralModel> structure() {
    return Optional.of(structure);
  }

  /** Returns statements that expand to the same structure, or none if that breaks a rule. */
  @Override
  public synchronized Model model() {
    Model known = statements;
    if (known == null) {
      known =
          Validation.diagnose(structure, null)
              ? ModelPrinter.print(structure)
              : Syntax.FACTORY.createModel();
      statements = known;
    }
    return known;
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public String text() {
    return text.get();
  }

  @Override
  public Location locate(EObject object, @Nullable EStructuralFeature feature) {
    return object instanceof Item item
        ? Items.source(item, feature).location()
        : Location.of(path.toString());
  }
}
