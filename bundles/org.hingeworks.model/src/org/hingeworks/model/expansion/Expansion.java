package org.hingeworks.model.expansion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.Plane;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Scope;

/** Expands statements into a domain model. A statement at fault is reported, and left out. */
public final class Expansion {
  private final StructuralModel model = DomainFactory.eINSTANCE.createStructuralModel();
  private final Map<Statement, List<Scope>> passes = new IdentityHashMap<>();
  private final Problems problems;
  private final Catalog catalog;
  private final Binder binder;
  private final Unroller unroller;

  /** Makes an expansion for one model. An editor wants the passes of its statements kept. */
  public Expansion(Problems problems, boolean keepsPasses) {
    this.problems = problems;
    catalog = new Catalog(problems);
    binder = new Binder(catalog, problems);
    unroller = new Unroller(problems, keepsPasses ? passes : null);
  }

  /**
   * Returns as much of the model as is sound.
   *
   * @param overrides new values of parameters, each as a file that defines one
   */
  public Expanded expand(
      ModelFile file, List<ModelFile> overrides, LibraryTexts texts, JointSites sites) {
    Headers headers = new Headers(problems, texts);
    FileContext own = headers.read(file, overrides);
    Definitions definitions = new Definitions(model, own, catalog, binder, problems);
    List<ModelFile> files = new ArrayList<>(overrides);
    List<Placed<Statement>> statements = List.of();
    for (FileContext context : headers.files()) {
      List<Statement> written = new ArrayList<>(context.file().model().getStatements());
      context.tables().forEach(table -> written.addAll(table.model().getStatements()));
      files.addAll(0, context.tables());
      statements = unroller.unroll(written, new Scope(context));
      statements = new Placing(catalog, unroller, problems).expand(statements, context != own);
      definitions.addShared(statements, context);
      files.add(0, context.file());
    }
    describe(own, statements);
    new Framing(model, catalog, binder, problems).build(statements, sites);
    new Groups(model, catalog, binder).build(statements);
    new Loading(model, catalog, binder, unroller, problems).build(statements);
    new Attachments(model, catalog, problems).build(statements);
    new Probes(model, catalog).build(statements);
    definitions.addStudies(statements);
    if (!problems.hasErrors()) {
      catalog.warnOfUnused(own, Category.PART, " is placed nowhere. Place it, or remove it.");
    }
    return new Expanded(model, files, passes, catalog.made());
  }

  /** Gives the model its name, its units and its plane. */
  private void describe(FileContext own, List<Placed<Statement>> statements) {
    Path path = own.file().path();
    model.setOrigin(Origin.at(Location.of(path.toString())));
    model.setName(Objects.requireNonNullElse(own.file().model().getName(), ModelFiles.stem(path)));
    model.setUnits(own.units().orElse(UnitSystem.DEFAULT));
    boolean isPlane = false;
    for (Placed<Plane> plane : Placed.only(Plane.class, statements)) {
      String axes = plane.statement().getAxes().toUpperCase(Locale.ROOT);
      int across = List.of("YZ", "XZ", "XY", "ZY", "ZX", "YX").indexOf(axes) % 3;
      if (across < 0 || isPlane) {
        problems.add(plane.refuse("A model has at most one plane: XZ, YZ or XY."));
      } else {
        isPlane = true;
        model.setPlane(org.hingeworks.domain.Plane.get(1 + across));
      }
    }
  }
}
