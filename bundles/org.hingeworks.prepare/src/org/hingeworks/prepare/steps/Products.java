package org.hingeworks.prepare.steps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.Definition;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Group;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.TimeSeries;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.queries.PropertyValues;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.values.Limits;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.checks.WeightAsDensity;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.records.reading.Records;

/**
 * What has been prepared of each item of a domain model. A definition is made when it is first
 * asked for. An item at fault is reported once, and whatever needs it then fails in silence.
 */
final class Products {
  private final Path modelFile;
  private final boolean needsRecords;
  private final Limits limits;
  private final Problems problems;
  private final Map<Item, Object> made = new HashMap<>();
  private final Set<Item> faulty = new HashSet<>();
  private final PropertyValues values = new PropertyValues(item -> get(item, Object.class));
  private boolean lacksRecords;

  Products(Path modelFile, boolean needsRecords, Limits limits, Problems problems) {
    this.modelFile = modelFile;
    this.needsRecords = needsRecords;
    this.limits = limits;
    this.problems = problems;
  }

  /** Notes items whose faults have been reported. */
  void refuse(Set<Item> items) {
    faulty.addAll(items);
  }

  boolean isFaulty(Item item) {
    return faulty.contains(item);
  }

  /** Returns whether a record's file is missing, and a stand-in has taken its place. */
  boolean lacksRecords() {
    return lacksRecords;
  }

  void put(Item item, Object product) {
    made.put(item, product);
  }

  /** Returns what was made of an item. Throws a consequence if nothing could be. */
  <T> T get(NamedItem item, Class<T> type) {
    if (!made.containsKey(item) && isShared(item)) {
      attempt(
          item,
          () ->
              put(
                  item,
                  item instanceof TimeSeries record ? read(record) : create((Definition) item)));
    }
    Object product = made.get(item);
    if (product == null) {
      throw InputException.consequence();
    }
    return type.cast(product);
  }

  private static boolean isShared(NamedItem item) {
    return EnumSet.of(
            Category.MATERIAL, Category.SECTION, Category.LAW, Category.CONNECTION, Category.RECORD)
        .contains(Items.category(item));
  }

  PreparedModel.Node node(Node node) {
    return get(node, PreparedModel.Node.class);
  }

  List<PreparedModel.Node> nodes(List<Node> nodes) {
    return nodes.stream().map(this::node).toList();
  }

  List<PreparedModel.Member> members(List<Element> elements) {
    return elements.stream().map(element -> get(element, PreparedModel.Member.class)).toList();
  }

  /** Returns the arguments that an item gives to its kind. */
  Arguments arguments(PropertyHolder holder) {
    return values.of(holder);
  }

  /**
   * Runs a step for a sound item, and reports its fault under the title of the item or its owner.
   */
  void attempt(Item item, Runnable step) {
    if (faulty.contains(item)) {
      return;
    }
    InputException fault;
    try {
      step.run();
      return;
    } catch (InputException e) {
      fault = e;
    } catch (RuntimeException | LinkageError e) {
      Optional<String> blame = PlugIns.blame(e);
      if (blame.isEmpty()) {
        throw e;
      }
      fault = new InputException(ProblemCode.PLUG_IN, Items.source(item), blame.get());
    }
    faulty.add(item);
    problems.add(Items.owner(item).map(Items::title).map(fault::about).orElse(fault));
  }

  /**
   * Makes all materials, sections, laws, connections and records, so that unused ones are checked
   * too.
   */
  void makeDefinitions(StructuralModel structure) {
    for (EObject content : structure.eContents()) {
      if (content instanceof NamedItem item && isShared(item)) {
        Limits.checkCount(
            Items.category(item),
            ((List<?>) structure.eGet(item.eContainingFeature())).size(),
            Items.source(item));
        problems.attempt(() -> get(item, Object.class));
      }
    }
  }

  private Object create(Definition definition) {
    Arguments arguments = arguments(definition);
    Object product =
        Objects.requireNonNull(Declarations.kind(definition).orElseThrow().create(arguments));
    if (product instanceof Material material) {
      WeightAsDensity.check(Items.title(definition), material, arguments, problems);
    } else if (product instanceof Section section) {
      limits.addSection(section, arguments.source());
    }
    return product;
  }

  private GroundMotion read(TimeSeries record) {
    Source place = Items.source(record, DomainPackage.Literals.TIME_SERIES__FILE);
    Arguments arguments = values.of(record.getProperties(), Records.PARAMETERS, place);
    if (record.getFile() == null) {
      return Records.inline(arguments);
    }
    Path file = ModelFiles.sibling(modelFile, record.getFile(), place);
    if (!needsRecords && Files.notExists(file)) {
      lacksRecords = true;
      problems.warning(
          place, Items.title(record) + ": there is no " + file + ". A run will need it.");
      return new GroundMotion(
          new double[] {0, 1},
          new double[] {0, 1},
          arguments.getOr(Records.UNIT, Units.of("g")).dimension());
    }
    return Records.read(file, arguments, problems).motion();
  }

  /** Returns the names of a model with what was made of their items, less those at fault. */
  List<Made> under(List<Made> names) {
    List<Made> prepared = new ArrayList<>();
    for (Made name : names) {
      Object product =
          name.object() instanceof Item item && !(item instanceof Group)
              ? made.get(item)
              : name.object();
      if (product != null) {
        prepared.add(new Made(name.category(), name.name(), product, name.source()));
      }
    }
    return prepared;
  }
}
