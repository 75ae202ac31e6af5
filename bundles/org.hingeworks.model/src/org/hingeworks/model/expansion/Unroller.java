package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.frame.Branch;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Loop;
import org.hingeworks.model.frame.LoopVariable;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;

/** Runs loops and branches, which leaves plain statements with their scopes. */
final class Unroller {
  private static final int MOST_PASSES = 2_000_000;

  private final Problems problems;
  private final @Nullable Map<Statement, List<Scope>> log;
  private int passes;

  /** What an instance makes of the usual values of its part's parameters. */
  private Map<Statement, UnaryOperator<Value>> given = Map.of();

  /** Makes an unroller, which notes the scope of each pass in a map if it is given one. */
  Unroller(Problems problems, @Nullable Map<Statement, List<Scope>> log) {
    this.problems = problems;
    this.log = log;
  }

  List<Placed<Statement>> unroll(List<Statement> body, Scope scope) {
    List<Placed<Statement>> plain = new ArrayList<>();
    unroll(body, scope, plain);
    return plain;
  }

  /** Unrolls the body of a part, with some of its parameters replaced. */
  List<Placed<Statement>> unroll(
      List<Statement> body, Scope scope, Map<Statement, UnaryOperator<Value>> overrides) {
    given = overrides;
    List<Placed<Statement>> plain = unroll(body, scope);
    given = Map.of();
    return plain;
  }

  private void unroll(List<Statement> body, Scope outer, List<Placed<Statement>> plain) {
    Scope scope = outer;
    Map<Statement, List<Scope>> noted = log;
    for (int i = 0; i < body.size(); i++) {
      if (noted != null) {
        noted.computeIfAbsent(body.get(i), key -> new ArrayList<>()).add(scope);
      }
      try {
        scope = pass(body.get(i), scope, plain);
      } catch (InputException e) {
        problems.add(e);
        boolean losesRest = body.get(i) instanceof ParameterDefinition;
        for (Statement lost : body.subList(i, losesRest ? body.size() : i + 1)) {
          forget(lost, scope.context());
        }
        if (losesRest) {
          return;
        }
      }
    }
  }

  /** Keeps quiet about the names that a faulty statement would have defined. */
  private static void forget(EObject lost, FileContext context) {
    if (lost instanceof Definition definition) {
      context.lostWords().add(definition.getName());
    }
    lost.eContents().forEach(part -> forget(part, context));
  }

  /** Returns the scope of the next statement. */
  private Scope pass(Statement statement, Scope scope, List<Placed<Statement>> plain) {
    scope.context().limits().keep(1, scope.source(statement));
    if (statement instanceof Loop loop) {
      repeat(loop, 0, scope, plain);
    } else if (statement instanceof Branch branch) {
      boolean holds = scope.holds(branch.getCondition());
      unroll(holds ? branch.getBody() : branch.getOtherwise(), scope, plain);
    } else if (!Headers.isHeader(statement)) {
      plain.add(new Placed<>(statement, scope));
    } else if (!(statement.eContainer() instanceof Model)) {
      if (!(statement instanceof ParameterDefinition local)) {
        throw scope.refuse(statement, "this holds for the whole file. Move it out of the braces.");
      }
      requireNew(local.getName(), local, scope);
      return scope.with(
          local.getName(),
          given
              .getOrDefault(local, UnaryOperator.identity())
              .apply(scope.evaluate(local.getValue())));
    }
    return scope;
  }

  private void repeat(Loop loop, int depth, Scope scope, List<Placed<Statement>> plain) {
    if (++passes > MOST_PASSES) {
      throw InputException.limit(
          scope.source(loop), "The loops run over two million times. Check their ranges.");
    }
    if (depth == loop.getVariables().size()) {
      unroll(loop.getBody(), scope, plain);
      return;
    }
    LoopVariable variable = loop.getVariables().get(depth);
    requireNew(variable.getName(), variable, scope);
    Value values = scope.evaluate(variable.getValues());
    if (!(values instanceof Value.Items) && variable.getValues() instanceof Reference) {
      throw scope.refuse(variable.getValues(), "expected a range, as in 1..n, or a list.");
    }
    for (Value value : values instanceof Value.Items list ? list.items() : List.of(values)) {
      repeat(loop, depth + 1, scope.with(variable.getName(), value), plain);
    }
  }

  private static void requireNew(String name, EObject at, Scope scope) {
    if (scope.names().contains(name)) {
      throw scope.refuse(at, name + " already has a value here. Choose another name.");
    }
  }
}
