package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Scope;

/** One pass of a statement: the statement with the values that its loops then have. */
record Placed<S extends Statement>(S statement, Scope scope) {
  /** Returns those of the statements that are of one class. */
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

  InputException refuse(String message) {
    return new InputException(source(), message);
  }
}
