package org.hingeworks.model.expansion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.Analysis;
import org.hingeworks.domain.Definition;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.TimeSeries;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.CampaignDefinition;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.ConnectionDefinition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.LawDefinition;
import org.hingeworks.model.frame.LimitDefinition;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.MaterialDefinition;
import org.hingeworks.model.frame.PartDefinition;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.SectionDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Scope;
import org.hingeworks.records.reading.Records;

/** Expands the definitions that have only a kind and settings: from materials to campaigns. */
final class Definitions {
  private static final DomainFactory FACTORY = DomainFactory.eINSTANCE;
  private static final List<Class<?>> IN_LIBRARIES =
      List.of(
          MaterialDefinition.class,
          SectionDefinition.class,
          ConnectionDefinition.class,
          LawDefinition.class,
          PartDefinition.class,
          RecordDefinition.class);

  private final StructuralModel model;
  private final FileContext own;
  private final Catalog catalog;
  private final Binder binder;
  private final Problems problems;

  /** For each file, what the model writes before its names, such as "Steels.". */
  private final Map<FileContext, String> prefixes = new HashMap<>();

  Definitions(
      StructuralModel model, FileContext own, Catalog catalog, Binder binder, Problems problems) {
    this.model = model;
    this.own = own;
    this.catalog = catalog;
    this.binder = binder;
    this.problems = problems;
    prefixes.put(own, "");
    for (Deque<FileContext> left = new ArrayDeque<>(List.of(own)); !left.isEmpty(); ) {
      FileContext file = left.removeFirst();
      new TreeMap<>(file.libraries())
          .forEach(
              (prefix, library) -> {
                // A file's name stands for a prefix that is not given, and may be no word.
                if (prefixes.putIfAbsent(
                        library, prefixes.get(file) + Items.plainWord(prefix) + ".")
                    == null) {
                  left.add(library);
                }
              });
    }
  }

  /** Adds what a library can hold, from the statements of one file. */
  void addShared(List<Placed<Statement>> all, FileContext file) {
    String prefix = prefixes.getOrDefault(file, "");
    add(
        Category.MATERIAL,
        Placed.only(MaterialDefinition.class, all),
        prefix,
        FACTORY::createMaterial,
        model.getMaterials());
    add(
        Category.SECTION,
        Placed.only(SectionDefinition.class, all),
        prefix,
        FACTORY::createSection,
        model.getSections());
    add(
        Category.LAW,
        Placed.only(LawDefinition.class, all),
        prefix,
        FACTORY::createLaw,
        model.getLaws());
    add(
        Category.CONNECTION,
        Placed.only(ConnectionDefinition.class, all),
        prefix,
        FACTORY::createConnection,
        model.getConnections());
    catalog.define(
        Category.RECORD,
        Placed.only(RecordDefinition.class, all),
        (placed, name) -> record(placed, prefix + name));
    for (Placed<Statement> placed : all) {
      if (placed.statement() instanceof LoadStatement) {
        problems.add(placed.refuse("This is part of a load. Put it in load NAME { ... }."));
      } else if (file != own
          && IN_LIBRARIES.stream().noneMatch(type -> type.isInstance(placed.statement()))) {
        problems.add(
            placed.refuse(
                "An imported file holds only parameters, materials, sections, laws, connections,"
                    + " parts and records. Move this into the model."));
        return;
      }
    }
  }

  /** Adds the analyses, limits and campaigns. */
  void addStudies(List<Placed<Statement>> all) {
    List<Placed<AnalysisDefinition>> analyses = Placed.only(AnalysisDefinition.class, all);
    add(Category.ANALYSIS, analyses, "", FACTORY::createAnalysis, model.getAnalyses())
        .forEach(
            (analysis, placed) -> {
              try {
                follow(analysis, placed);
              } catch (InputException e) {
                problems.add(e.about(Items.title(analysis)));
              }
            });
    add(
        Category.LIMIT,
        Placed.only(LimitDefinition.class, all),
        "",
        FACTORY::createLimit,
        model.getLimits());
    add(
        Category.CAMPAIGN,
        Placed.only(CampaignDefinition.class, all),
        "",
        FACTORY::createCampaign,
        model.getCampaigns());
  }

  /** Returns the items that were added to the list, each with its statement. */
  private <S extends org.hingeworks.model.frame.Definition & Configured, T extends Definition>
      Map<T, Placed<S>> add(
          Category category, List<Placed<S>> all, String prefix, Supplier<T> maker, List<T> list) {
    Map<T, Placed<S>> added = new LinkedHashMap<>();
    catalog.define(
        category,
        all,
        (placed, name) -> {
          T item = placed.named(maker.get(), prefix + name);
          Kind<?> kind =
              Binder.kind(category, String.valueOf(placed.statement().getKind()), placed);
          item.setKind(kind.name());
          binder.bindAll(
              placed, kind.parameters(), item, Words.capitalized(category.word()) + " " + name);
          list.add(item);
          added.put(item, placed);
          return item;
        });
    return added;
  }

  private void follow(Analysis analysis, Placed<AnalysisDefinition> placed) {
    Scope scope = placed.scope();
    if (placed.statement().getAfter() != null) {
      analysis.setAfter(
          catalog
              .find(Category.ANALYSIS, placed.statement().getAfter(), scope)
              .get(Analysis.class));
    }
    Expression step = placed.statement().getStep();
    if (step != null) {
      analysis.setAfterStep(scope.whole(step));
      analysis.setOrigin(
          analysis
              .getOrigin()
              .with(DomainPackage.Literals.ANALYSIS__AFTER_STEP, scope.source(step)));
    }
  }

  private TimeSeries record(Placed<RecordDefinition> placed, String name) {
    TimeSeries record = placed.named(FACTORY.createTimeSeries(), name);
    Source place =
        placed.scope().source(placed.statement(), FramePackage.Literals.RECORD_DEFINITION__FILE);
    record.setOrigin(record.getOrigin().with(DomainPackage.Literals.TIME_SERIES__FILE, place));
    binder.bindAll(placed, Records.PARAMETERS, record, "Record " + name);
    String written = placed.statement().getFile();
    FileContext file = placed.scope().context();
    record.setFile(
        written == null || file == own
            ? written
            : ModelFiles.seenFrom(
                own.file().path(), ModelFiles.sibling(file.file().path(), written, place)));
    model.getRecords().add(record);
    return record;
  }
}
