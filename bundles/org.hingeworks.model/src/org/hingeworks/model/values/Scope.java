package org.hingeworks.model.values;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.model.frame.Conditional;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Tuple;

/** The place of a statement: its file, and the variables of the loops round it. Immutable. */
public final class Scope {
  private final FileContext context;
  private final @Nullable Scope outer;
  private final String name;
  private final Value value;

  private final @Nullable Placement placement;

  public Scope(FileContext context) {
    this(context, null, null, "", Value.Scalar.bare(0));
  }

  private Scope(
      FileContext context,
      @Nullable Placement placement,
      @Nullable Scope outer,
      String name,
      Value value) {
    this.placement = placement;
    this.context = context;
    this.outer = outer;
    this.name = name;
    this.value = value;
  }

  public FileContext context() {
    return context;
  }

  /** Returns this scope, in which a part is defined, for the body of one of its instances. */
  public Scope within(Placement instance) {
    return new Scope(context, instance, outer, name, value);
  }

  /** Returns the instance of a part that this lies in, if it does. */
  public Optional<Placement> placement() {
    Placement own = placement;
    return own == null ? Optional.empty() : Optional.of(own);
  }

  /** Returns a direction that is written here in global axes. */
  public Vector3 turned(Vector3 direction) {
    Placement own = placement;
    return own == null ? direction : own.turned(direction);
  }

  /** Returns a point that is written here in global axes. */
  public Vector3 placed(Vector3 point) {
    Placement own = placement;
    return own == null ? point : own.origin().plus(own.turned(point));
  }

  /** Returns whether the x that is written here is not the global one. */
  public boolean isTurned() {
    return turned(Vector3.X).x() < 1 - 1e-14;
  }

  /** Returns this scope with one more variable. */
  public Scope with(String variable, Value itsValue) {
    return new Scope(context, placement, this, variable, itsValue);
  }

  /** Returns the variables and parameters that are known here. */
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(context.parameterNames());
    for (Scope at = this; at != null; at = at.outer) {
      names.add(at.name);
    }
    names.remove("");
    return names;
  }

  Optional<Value> find(String wanted, EObject use) {
    for (Scope at = this; at != null; at = at.outer) {
      if (at.name.equals(wanted)) {
        return Optional.of(at.value);
      }
    }
    return context.parameter(wanted, source(use));
  }

  public Source source(EObject object) {
    return () -> context.locate(object, null);
  }

  public Source source(EObject object, EStructuralFeature feature) {
    return () -> context.locate(object, feature);
  }

  /** Returns the error to throw for an object. */
  public InputException refuse(EObject object, String message) {
    return new InputException(ProblemCode.BAD_STATEMENT, source(object), message);
  }

  public Value evaluate(Expression expression) {
    return Evaluator.evaluate(expression, this);
  }

  public Value.Scalar scalar(Expression expression) {
    return Measures.scalar(evaluate(expression), expression, this);
  }

  /** Returns the value in SI. */
  public double quantity(Expression expression, Dimension dimension) {
    return Measures.quantity(scalar(expression), dimension, expression, this);
  }

  public int whole(Expression expression) {
    double number = quantity(expression, Dimension.NONE);
    if (Math.abs(number - Math.rint(number)) > 1e-9 || Math.abs(number) > 1e9) {
      throw refuse(
          expression,
          "expected a whole number below 1e9, not " + Numbers.rounded(number, 10) + ".");
    }
    return (int) Math.rint(number);
  }

  public boolean holds(Expression expression) {
    if (evaluate(expression) instanceof Value.Truth truth) {
      return truth.holds();
    }
    throw refuse(expression, "expected a condition, such as k < 3.");
  }

  public Vector3 vector(Expression expression, Dimension dimension) {
    if (!(evaluate(expression) instanceof Value.Items list) || list.items().size() != 3) {
      throw refuse(expression, "expected three components, as in (x, y, z).");
    }
    double[] parts = new double[3];
    for (int i = 0; i < 3; i++) {
      Expression at = expression instanceof Tuple tuple ? tuple.getItems().get(i) : expression;
      Value.Scalar part = Measures.scalar(list.items().get(i), at, this);
      parts[i] = Measures.quantity(part, dimension, at, this);
    }
    return new Vector3(parts[0], parts[1], parts[2]);
  }

  /** Returns the name or word that an expression gives, through any conditions. */
  public Reference reference(Expression expression, String expected) {
    if (expression instanceof Conditional choice) {
      boolean first = holds(choice.getCondition());
      return reference(first ? choice.getWhenTrue() : choice.getWhenFalse(), expected);
    }
    if (expression instanceof Reference reference) {
      return reference;
    }
    throw refuse(expression, "expected " + expected + ".");
  }
}
