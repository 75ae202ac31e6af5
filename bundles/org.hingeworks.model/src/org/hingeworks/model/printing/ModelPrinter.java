package org.hingeworks.model.printing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.Analysis;
import org.hingeworks.domain.Definition;
import org.hingeworks.domain.Measure;
import org.hingeworks.domain.MeasureTerm;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Plane;
import org.hingeworks.domain.SectionCut;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.TimeSeries;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.FrameFactory;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.Statement;

/** Prints a valid domain model as statements in its own units, without loops or parameters. */
public final class ModelPrinter {
  private static final FrameFactory FACTORY = Syntax.FACTORY;

  private final StructuralModel model;
  private final PrintedNames names;
  private final PrintedNumbers numbers;
  private final SettingPrinter settings;
  private final List<Statement> statements = new ArrayList<>();
  private final Set<NamedItem> printed = new HashSet<>();

  private ModelPrinter(StructuralModel model) {
    this.model = model;
    names = new PrintedNames(model);
    numbers = new PrintedNumbers(model.getUnits());
    settings = new SettingPrinter(names, numbers);
  }

  /** Returns statements that expand to the same structure, but for the dots in its names. */
  public static Model print(StructuralModel structure) {
    ModelPrinter printer = new ModelPrinter(structure);
    Model text = FACTORY.createModel();
    if (structure.getName() != null) {
      text.setName(printer.names.fresh(Category.PARAMETER, structure.getName()));
    }
    printer.printAll();
    text.getStatements().addAll(printer.statements);
    return text;
  }

  private void printAll() {
    printHead();
    define(model.getMaterials(), FACTORY::createMaterialDefinition);
    define(model.getSections(), FACTORY::createSectionDefinition);
    define(model.getLaws(), FACTORY::createLawDefinition);
    define(model.getConnections(), FACTORY::createConnectionDefinition);
    new FramePrinter(model, settings, statements).print();
    model.getLoadCases().forEach(new LoadPrinter(names, numbers, statements)::print);
    model.getMeasures().forEach(this::printMeasure);
    model.getCuts().forEach(this::printCut);
    printWatches();
    for (TimeSeries record : model.getRecords()) {
      var statement = names.named(FACTORY.createRecordDefinition(), record);
      statement.setFile(record.getFile());
      statements.add(settings.print(record, statement));
    }
    define(model.getAnalyses(), FACTORY::createAnalysisDefinition);
    define(model.getLimits(), FACTORY::createLimitDefinition);
    define(model.getCampaigns(), FACTORY::createCampaignDefinition);
  }

  private void printHead() {
    var units = FACTORY.createUnitsDeclaration();
    model.getUnits().stated().forEach(unit -> units.getSymbols().add(unit.symbol()));
    statements.add(units);
    if (model.getPlane() != Plane.SPACE) {
      var plane = FACTORY.createPlane();
      plane.setAxes(model.getPlane().getName());
      statements.add(plane);
    }
    if (!model.getHeldDofs().isEmpty()) {
      var hold = FACTORY.createHold();
      hold.getDirections().addAll(FramePrinter.words(model.getHeldDofs()));
      statements.add(hold);
    }
    if (model.getOutOfPlumb().length() > 0) {
      var lean = FACTORY.createLean();
      lean.getComponents().addAll(numbers.components(model.getOutOfPlumb(), Dimension.NONE));
      statements.add(lean);
    }
  }

  /** Prints definitions of one sort, each after those of its sort that it names. */
  private <S extends org.hingeworks.model.frame.Definition & Configured> void define(
      List<? extends Definition> items, Supplier<S> maker) {
    for (Definition item : items) {
      if (printed.add(item)) {
        define(
            Items.only(Definition.class, Items.namedBy(item)).stream()
                .filter(other -> other.eClass() == item.eClass())
                .toList(),
            maker);
        S statement = settings.print(item, names.named(maker.get(), item));
        statement.setKind(item.getKind());
        if (item instanceof Analysis analysis && analysis.getAfter() != null) {
          var written = (org.hingeworks.model.frame.AnalysisDefinition) statement;
          written.setAfter(names.reference(analysis.getAfter()));
          written.setStep(
              analysis.isSetAfterStep() ? Syntax.number(analysis.getAfterStep()) : null);
        }
        statements.add(statement);
      }
    }
  }

  /** A weight has a unit of length where the term's own dimension is not that of the measure. */
  private void printMeasure(Measure measure) {
    var statement = names.named(FACTORY.createMeasureDefinition(), measure);
    for (MeasureTerm term : measure.getTerms()) {
      var written = FACTORY.createTerm();
      written.setNode(names.reference(term.getNode()));
      written.setDirection(term.getDof().getLiteral());
      written.setNegative(term.getWeight() < 0);
      double size = Math.abs(term.getWeight());
      if (Items.direction(term.getDof()).isTranslation() == measure.isAngle()) {
        written.setDivides(measure.isAngle());
        written.setWeight(numbers.measured(measure.isAngle() ? 1 / size : size, Dimension.LENGTH));
      } else if (size != 1) {
        written.setWeight(PrintedNumbers.plain(size));
      }
      statement.getTerms().add(written);
    }
    statements.add(statement);
  }

  private void printCut(SectionCut cut) {
    var statement = names.named(FACTORY.createCutDefinition(), cut);
    statement.setPosition(numbers.vector(cut.getPoint(), Dimension.LENGTH));
    statement.setNormal(
        cut.getNormal().equals(Vector3.Z) ? null : numbers.vector(cut.getNormal(), Dimension.NONE));
    statement.getMembers().addAll(names.selection(cut.getElements()));
    statements.add(statement);
  }

  private void printWatches() {
    var nodes = FACTORY.createWatch();
    nodes.getNodes().addAll(names.selection(model.getWatchedNodes()));
    var members = FACTORY.createWatch();
    members.getMembers().addAll(names.selection(model.getWatchedElements()));
    Stream.of(nodes, members)
        .filter(watch -> !watch.eContents().isEmpty())
        .forEach(statements::add);
  }
}
