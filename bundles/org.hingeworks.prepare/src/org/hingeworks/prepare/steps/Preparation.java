package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.rules.Validation;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.expansion.Expanded;
import org.hingeworks.model.expansion.Expansion;
import org.hingeworks.model.expansion.LibraryTexts;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.values.Limits;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.checks.FrameChecks;
import org.hingeworks.prepare.checks.Written;

/** The one path from any format to what can be analysed: expansion, validation and preparation. */
public final class Preparation {
  private final ModelFile file;
  private final Problems problems;
  private final Limits limits = new Limits();
  private final Products products;
  private @Nullable ElementPreparation elements;

  private Preparation(ModelFile file, boolean needsRecords, Problems problems) {
    this.file = file;
    this.problems = problems;
    products = new Products(file.path(), needsRecords, limits, problems);
  }

  /**
   * Returns as much of the model as is sound. It may be analysed if there are no errors.
   *
   * @param overrides new values of parameters, each as a file that defines one
   */
  public static PreparedModel prepare(
      ModelFile file, List<ModelFile> overrides, Problems problems) {
    return new Preparation(file, true, problems).run(overrides, TextFiles::read, false).model();
  }

  /** Checks a model that is only to be written anew. A missing record then draws a warning. */
  public static Inspection forConversion(
      ModelFile file, List<ModelFile> overrides, Problems problems) {
    return new Preparation(file, false, problems).run(overrides, TextFiles::read, false);
  }

  /** Prepares a model whose libraries have the given texts, and keeps the steps on the way. */
  public static Inspection inspect(
      ModelFile file, List<ModelFile> overrides, LibraryTexts texts, Problems problems) {
    return new Preparation(file, true, problems).run(overrides, texts, true);
  }

  /** A limit ends the preparation, and is an ordinary error from here on. */
  private Inspection run(List<ModelFile> overrides, LibraryTexts texts, boolean keepsSteps) {
    try {
      Expanded expanded =
          file.structure()
              .map(structure -> given(structure, overrides))
              .orElseGet(
                  () ->
                      new Expansion(problems, keepsSteps)
                          .expand(file, overrides, texts, this::fits));
      PreparedModel model = build(expanded.structure(), expanded.files());
      return new Inspection(
          model,
          expanded.structure(),
          expanded.passes(),
          keepsSteps ? products.under(expanded.made()) : List.of());
    } catch (InputException e) {
      throw InputException.of(e.toProblem(true));
    } catch (StackOverflowError e) {
      throw new InputException(
          ProblemCode.TOO_LARGE,
          Location.of(file.path().toString()),
          "Parameters, loads or parts refer to each other in too long a chain. Shorten it.");
    }
  }

  private Expanded given(StructuralModel structure, List<ModelFile> overrides) {
    for (ModelFile override : overrides) {
      problems.error(
          ProblemCode.UNKNOWN_NAME,
          override.locate(override.model(), null),
          "a domain model has no parameters. Set this in the model that it was made from.");
    }
    List<Made> made = new ArrayList<>();
    for (EObject content : structure.eContents()) {
      if (content instanceof NamedItem item) {
        made.add(new Made(Items.category(item), item.getName(), item, Items.source(item)));
      }
    }
    return new Expanded(structure, List.of(file), Map.of(), made);
  }

  /** Validates a model, and returns what makes its elements. */
  private ElementPreparation validated(StructuralModel structure) {
    products.refuse(Validation.checkItems(structure, problems));
    ElementPreparation made = elements;
    if (made == null) {
      made = new ElementPreparation(structure, products, limits);
      elements = made;
    }
    return made;
  }

  /** Answers an expansion that is under way. What is made for that is not made again. */
  private boolean fits(NodeKind kind, Node node) {
    ElementPreparation made = elements;
    return kind.fits((made == null ? validated(Items.modelOf(node)) : made).arrivals(node));
  }

  private PreparedModel build(StructuralModel structure, List<ModelFile> files) {
    ElementPreparation made = validated(structure);
    PreparedModel model = emptyModel(structure, files);
    products.makeDefinitions(structure);
    made.addTo(model);
    new SizedJoints(model, products, problems).attach(structure);
    LoadPreparation loads = new LoadPreparation(model, products, limits, problems);
    loads.addCases(structure.getLoadCases());
    new RestraintPreparation(model, products).add(structure.getRestraints());
    MassPreparation masses = new MassPreparation(model, products, problems);
    masses.add(structure.getMasses());
    if (!problems.hasErrors()) {
      PlaneFrames.complete(model, problems);
    }
    new InertiaForces(model, problems).add(loads.combinations);
    StudyPreparation studies = new StudyPreparation(model, products, problems);
    studies.add(structure);
    if (!problems.hasErrors()) {
      Validation.checkWhole(structure, problems);
      FrameChecks.check(
          model,
          new Written(loads.panels, loads.combinations::shares, masses.fromLoads, made.apartness()),
          problems);
      if (!products.lacksRecords()) {
        studies.check();
      }
    }
    for (String fault : PlugIns.faults()) {
      problems.warning(ProblemCode.PLUG_IN, Location.of(file.path().toString()), fault);
    }
    return model;
  }

  private PreparedModel emptyModel(StructuralModel structure, List<ModelFile> files) {
    Vector3 normal = Items.normal(structure.getPlane());
    Set<Direction> held = EnumSet.noneOf(Direction.class);
    structure.getHeldDofs().forEach(dof -> held.add(Items.direction(dof)));
    for (int axis = 0; axis < 3 && normal.length() > 0; axis++) {
      held.add(Direction.RIGID_MOTIONS.get(normal.get(axis) == 0 ? 3 + axis : axis));
      held.add(Direction.WARP);
    }
    return new PreparedModel(
        Objects.requireNonNullElse(structure.getName(), ModelFiles.stem(file.path())),
        structure.getUnits(),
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
        new ArrayList<>(),
        new PreparedModel.Watched(
            new LinkedHashSet<>(),
            new LinkedHashSet<>(),
            new HashSet<>(),
            new ArrayList<>(),
            new ArrayList<>()),
        files);
  }
}
