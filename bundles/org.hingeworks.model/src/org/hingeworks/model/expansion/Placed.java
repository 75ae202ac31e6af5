package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Placement;
import org.hingeworks.model.values.Scope;

/** One pass of a statement: the statement with the values that its loops then have. */
public record Placed<S extends Statement>(S statement, Scope scope) {
  /** Returns the statements that are of one class. */
  static <S extends Statement> List<Placed<S>> only(Class<S> type, List<Placed<Statement>> all) {
    List<Placed<S>> chosen = new ArrayList<>();
    for (Placed<Statement> placed : all) {
      if (type.isInstance(placed.statement())) {
        chosen.add(new Placed<>(type.cast(placed.statement()), placed.scope()));
      }
    }
    return chosen;
  }

  /** Returns the place of a definition's name, or else of the whole statement. */
  Source source() {
    return statement instanceof Definition
        ? scope.source(statement, FramePackage.Literals.DEFINITION__NAME)
        : scope.source(statement);
  }

  /** Returns a definition in a scope of its own, whose names it leads as an instance does. */
  static <D extends Definition> Placed<D> inside(Placed<D> placed, boolean apart) {
    Scope scope = placed.scope();
    Optional<Placement> outer = scope.placement();
    int[] lead = outer.map(Placement::indices).orElse(Names.NONE);
    return new Placed<>(
        placed.statement(),
        scope.within(
            new Placement(
                outer.map(Placement::home).orElse(scope.context()),
                outer,
                outer.map(Placement::prefix).orElse("") + placed.statement().getName() + ".",
                Names.indices(lead, placed.statement().getIndices(), scope),
                scope.placed(Vector3.ZERO),
                outer.map(Placement::angle).orElse(0.0),
                apart,
                outer.map(Placement::planeNormal).orElse(Vector3.ZERO))));
  }

  /** Gives an item its name, and this statement as its origin. Returns the item. */
  <T extends NamedItem> T named(T item, String name) {
    item.setName(name);
    return located(item);
  }

  /** Gives an item this statement as its origin. Returns the item. */
  <T extends Item> T located(T item) {
    item.setOrigin(Origin.at(source()));
    return item;
  }

  /** Notes the expression that gives a feature of an item, so that its faults point there. */
  void note(Item item, EStructuralFeature feature, EObject written) {
    item.setOrigin(item.getOrigin().with(feature, scope.source(written)));
  }

  InputException refuse(String message) {
    return new InputException(ProblemCode.BAD_STATEMENT, source(), message);
  }
}
