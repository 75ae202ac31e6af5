package org.hingeworks.model.expansion;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.CampaignDefinition;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.LawDefinition;
import org.hingeworks.model.frame.LimitDefinition;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.MassFromLoad;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.Plane;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.SectionDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.slips.Slips;
import org.hingeworks.model.slips.Written;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.AnalysisDesign;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.reading.Records;

/** Expands and checks a model: the one path from any format to what can be analysed. */
public final class Expansion {
  /** The kind of a member for which the model names none. */
  public static final String USUAL_MEMBER = "fibre";

  private final Problems problems;
  private final Catalog catalog;
  private final Binder binder;
  private final Unroller unroller;
  private boolean needsRecords = true;
  private boolean lacksRecords;

  private Expansion(Problems problems, @Nullable Map<Statement, List<Scope>> passes) {
    this.problems = problems;
    catalog = new Catalog(problems);
    binder = new Binder(catalog, problems);
    unroller = new Unroller(problems, passes);
  }

  /**
   * Returns as much of the model as is sound. It may be analysed if there are no errors.
   *
   * @param overrides new values of parameters, each as a file that defines one
   */
  public static PreparedModel expand(ModelFile file, List<ModelFile> overrides, Problems problems) {
    return new Expansion(problems, null).expand(file, overrides, new Headers(problems, null));
  }

  /** Checks a model that is only to be written anew. A missing record then draws a warning. */
  public static PreparedModel expandForConversion(ModelFile file, Problems problems) {
    Expansion expansion = new Expansion(problems, null);
    expansion.needsRecords = false;
    return expansion.expand(file, List.of(), new Headers(problems, null));
  }

  /** Expands a model whose libraries have the given texts, and keeps the steps on the way. */
  public static Inspection inspect(
      ModelFile file, List<ModelFile> overrides, Inspection.Texts texts, Problems problems) {
    Map<Statement, List<Scope>> passes = new IdentityHashMap<>();
    Expansion expansion = new Expansion(problems, passes);
    PreparedModel model = expansion.expand(file, overrides, new Headers(problems, texts));
    return new Inspection(model, passes, expansion.catalog.made());
  }

  /** A limit ends the expansion, and is an ordinary error from here on. */
  private PreparedModel expand(ModelFile file, List<ModelFile> overrides, Headers headers) {
    try {
      return build(file, overrides, headers);
    } catch (InputException e) {
      throw new InputException(e.source(), e.text());
    } catch (StackOverflowError e) {
      throw new InputException(
          Location.of(file.path().toString()),
          "Parameters, loads or parts refer to each other in too long a chain. Shorten it.");
    }
  }

  private PreparedModel build(ModelFile file, List<ModelFile> overrides, Headers headers) {
    FileContext own = headers.read(file, overrides);
    List<ModelFile> files = new ArrayList<>(overrides);
    List<Placed<Statement>> statements = List.of();
    for (FileContext context : headers.files()) {
      List<Statement> written = new ArrayList<>(context.file().model().getStatements());
      context.tables().forEach(table -> written.addAll(table.model().getStatements()));
      files.addAll(0, context.tables());
      statements = unroller.unroll(written, new Scope(context));
      statements = new Placing(catalog, unroller, problems).expand(statements, context != own);
      defineShared(statements, context != own);
      files.add(0, context.file());
    }
    PreparedModel model = emptyModel(own, statements, files);
    Framing framing = new Framing(model, catalog, binder, problems);
    framing.build(statements);
    Loading loading = new Loading(model, catalog, binder, unroller, problems);
    loading.build(statements);
    new Attachments(model, catalog, problems).build(statements);
    if (!problems.hasErrors()) {
      PlaneFrames.complete(model, problems);
    }
    loading.addInertia();
    new Probes(model, catalog).build(statements);
    defineAnalyses(model, statements);
    defineStudies(Category.LIMIT, Placed.only(LimitDefinition.class, statements), model.limits());
    defineStudies(
        Category.CAMPAIGN, Placed.only(CampaignDefinition.class, statements), model.campaigns());
    if (!problems.hasErrors()) {
      new FrameRules(model, framing.sharedNodes, problems).check();
      checkSlips(model, statements, framing, loading);
      if (!lacksRecords) {
        model.analyses().forEach(each -> check("Analysis " + each.name(), each.design(), model));
        model.limits().forEach(each -> check("Limit " + each.name(), each.design(), model));
        model.campaigns().forEach(each -> check("Campaign " + each.name(), each.design(), model));
      }
      catalog.warnOfUnused(own, Category.PART, " is placed nowhere. Place it, or remove it.");
      if (!model.analyses().isEmpty()) {
        catalog.warnOfUnused(
            own, Category.LOAD, " does not act. Apply it in an analysis, or remove it.");
      }
    }
    for (String fault : PlugIns.faults()) {
      problems.warning(Location.of(file.path().toString()), fault);
    }
    return model;
  }

  private void checkSlips(
      PreparedModel model, List<Placed<Statement>> statements, Framing framing, Loading loading) {
    if (!problems.hasErrors()) {
      Set<Location> massesFromLoads = new HashSet<>();
      Placed.only(MassFromLoad.class, statements)
          .forEach(placed -> massesFromLoads.add(placed.source().location()));
      Slips.check(
          model,
          new Written(
              loading.surfaces,
              loading.combinations::shares,
              massesFromLoads,
              framing.sharedNodes::areApart),
          problems);
    }
  }

  /** Defines what a library can hold. */
  private void defineShared(List<Placed<Statement>> all, boolean isLibrary) {
    catalog.define(
        Category.MATERIAL,
        Placed.only(MaterialDefinition.class, all),
        (placed, name) -> binder.create(Category.MATERIAL, placed, name));
    catalog.define(
        Category.SECTION,
        Placed.only(SectionDefinition.class, all),
        (placed, name) -> binder.create(Category.SECTION, placed, name));
    catalog.define(
        Category.LAW,
        Placed.only(LawDefinition.class, all),
        (placed, name) -> binder.create(Category.LAW, placed, name));
    catalog.define(
        Category.CONNECTION,
        Placed.only(ConnectionDefinition.class, all),
        (placed, name) -> binder.create(Category.CONNECTION, placed, name));
    catalog.define(Category.RECORD, Placed.only(RecordDefinition.class, all), this::record);
    for (Placed<Statement> placed : all) {
      Statement statement = placed.statement();
      if (statement instanceof LoadStatement) {
        problems.error(placed.source(), "This is part of a load. Put it in load NAME { ... }.");
      } else if (isLibrary && !isShared(statement)) {
        problems.error(
            placed.source(),
            "An imported file holds only parameters, materials, sections, laws, connections,"
                + " parts and"
                + " records. Move this into the model.");
        return;
      }
    }
  }

  private static boolean isShared(Statement statement) {
    return statement instanceof MaterialDefinition
        || statement instanceof SectionDefinition
        || statement instanceof ConnectionDefinition
        || statement instanceof LawDefinition
        || statement instanceof PartDefinition
        || statement instanceof RecordDefinition;
  }

  private Object record(Placed<RecordDefinition> placed, String name) {
    RecordDefinition record = placed.statement();
    Scope scope = placed.scope();
    Source place = scope.source(record, FramePackage.Literals.RECORD_DEFINITION__FILE);
    Arguments arguments = new Arguments(place);
    binder.bindAll(record.getSettings(), Records.PARAMETERS, arguments, scope, "Record " + name);
    if (record.getFile() == null) {
      return Records.inline(arguments);
    }
    try {
      Path file = ModelFiles.sibling(scope.context().file().path(), record.getFile());
      if (!needsRecords && Files.notExists(file)) {
        lacksRecords = true;
        problems.warning(
            place, "Record " + name + ": there is no " + file + ". A run will need it.");
        return new GroundMotion(
            new double[] {0, 1},
            new double[] {0, 1},
            arguments.getOr(Records.UNIT, Units.of("g")).dimension());
      }
      return Records.read(file, arguments, problems).motion();
    } catch (InvalidPathException e) {
      throw new InputException(place, "this is not a file name here: " + e.getReason() + ".");
    }
  }

  private PreparedModel emptyModel(
      FileContext own, List<Placed<Statement>> statements, List<ModelFile> files) {
    Vector3 normal = Vector3.ZERO;
    Set<Direction> held = EnumSet.noneOf(Direction.class);
    for (Placed<Plane> plane : Placed.only(Plane.class, statements)) {
      String axes = plane.statement().getAxes().toUpperCase(Locale.ROOT);
      int across = List.of("YZ", "XZ", "XY", "ZY", "ZX", "YX").indexOf(axes) % 3;
      if (across < 0 || !held.isEmpty()) {
        problems.error(plane.source(), "A model has at most one plane: XZ, YZ or XY.");
      } else {
        normal = Vector3.axis(across);
        held.addAll(List.of(Direction.RX, Direction.RY, Direction.RZ, Direction.WARP));
        held.remove(Direction.RIGID_MOTIONS.get(3 + across));
        held.add(Direction.TRANSLATIONS.get(across));
      }
    }
    String name = own.file().model().getName();
    return new PreparedModel(
        name == null ? ModelFiles.stem(own.file().path()) : name,
        own.units().orElse(UnitSystem.DEFAULT),
        normal,
        held,
        new ArrayList<>(),
        new ArrayList<>(),
        new PreparedModel.Restraints(
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>()),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new PreparedModel.Watched(
            new LinkedHashSet<>(),
            new LinkedHashSet<>(),
            new HashSet<>(),
            new ArrayList<>(),
            new ArrayList<>()),
        files);
  }

  private void defineAnalyses(PreparedModel model, List<Placed<Statement>> statements) {
    List<PreparedModel.AnalysisCase> waiting = new ArrayList<>();
    catalog.define(
        Category.ANALYSIS,
        Placed.only(AnalysisDefinition.class, statements),
        (placed, name) -> {
          AnalysisDefinition analysis = placed.statement();
          Optional<String> after =
              Optional.ofNullable(analysis.getAfter())
                  .map(
                      earlier -> catalog.find(Category.ANALYSIS, earlier, placed.scope()).fullName);
          Expression step = analysis.getStep();
          int afterStep =
              step == null ? PreparedModel.AnalysisCase.AT_END : placed.scope().whole(step);
          if (step != null && afterStep < 1) {
            throw placed.scope().refuse(step, "steps count from 1.");
          }
          Arguments arguments = new Arguments(placed.source());
          var design = (AnalysisDesign) binder.create(Category.ANALYSIS, placed, name, arguments);
          waiting.add(
              new PreparedModel.AnalysisCase(
                  name, analysis.getKind(), after, afterStep, design, arguments, placed.source()));
          return design;
        });
    Set<String> done = new HashSet<>(Set.of(""));
    for (int i = 0; i < waiting.size(); i++) {
      if (done.contains(waiting.get(i).after().orElse(""))) {
        done.add(waiting.get(i).name());
        model.analyses().add(waiting.remove(i));
        i = -1;
      }
    }
    if (!waiting.isEmpty() && !problems.hasErrors()) {
      problems.error(
          waiting.get(0).source(),
          "These analyses follow each other in a circle. Remove an after.");
    }
  }

  private <D extends Definition & Configured> void defineStudies(
      Category category, List<Placed<D>> all, List<PreparedModel.Study> studies) {
    catalog.define(
        category,
        all,
        (placed, name) -> {
          var design = (AnalysisDesign) binder.create(category, placed, name);
          studies.add(
              new PreparedModel.Study(name, placed.statement().getKind(), design, placed.source()));
          return design;
        });
  }

  private void check(String subject, AnalysisDesign design, PreparedModel model) {
    try {
      design.check(model, problems);
    } catch (InputException e) {
      problems.add(e.about(subject));
    }
  }
}
