package org.hingeworks.model;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FrameFactory;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.frame.Tuple;

/** Short ways to make the parts of a model, for importers. */
public final class Syntax {
  public static final FrameFactory FACTORY = FrameFactory.eINSTANCE;

  private Syntax() {}

  public static Expression number(double value) {
    NumberLiteral literal = FACTORY.createNumberLiteral();
    literal.setValue(value);
    return literal;
  }

  public static Expression quantity(double value, String unit) {
    NumberLiteral literal = (NumberLiteral) number(value);
    literal.setUnit(unit);
    return literal;
  }

  public static Expression vector(double x, double y, double z) {
    Tuple tuple = FACTORY.createTuple();
    tuple.getItems().addAll(List.of(number(x), number(y), number(z)));
    return tuple;
  }

  /** Returns a word, or the name of an object with its indices. */
  public static Reference reference(String name, int... indices) {
    Reference reference = FACTORY.createReference();
    reference.setName(name);
    Arrays.stream(indices).forEach(index -> reference.getIndices().add(number(index)));
    return reference;
  }

  /** Names the definition, and returns it. */
  public static <T extends Definition> T named(T definition, String name, int... indices) {
    definition.setName(name);
    Arrays.stream(indices).forEach(index -> definition.getIndices().add(number(index)));
    return definition;
  }

  /** Adds a setting, and returns it. */
  public static Setting set(Configured target, String name, Expression... values) {
    Setting setting = FACTORY.createSetting();
    setting.setName(name);
    setting.getValues().addAll(List.of(values));
    target.getSettings().add(setting);
    return setting;
  }
}
