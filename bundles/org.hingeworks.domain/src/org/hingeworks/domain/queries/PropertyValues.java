package org.hingeworks.domain.queries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.Named;
import org.hingeworks.core.kinds.NodeFreedom;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.DofProperty;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.NumberProperty;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;

/** Turns sound properties into the arguments that kinds take. */
public final class PropertyValues {
  private final Function<NamedItem, Object> products;

  /**
   * Makes a converter from a function that gives the object which a kind has made of an item, such
   * as a material.
   */
  public PropertyValues(Function<NamedItem, Object> products) {
    this.products = products;
  }

  /** Returns the arguments of a holder, with those that an element takes from the defaults. */
  public Arguments of(PropertyHolder holder) {
    return of(
        Declarations.effective(holder), Declarations.parameters(holder), Items.source(holder));
  }

  /** Returns the arguments that some properties give to some parameters. */
  public Arguments of(List<Property> properties, List<Parameter<?>> parameters, Source whole) {
    Arguments arguments = new Arguments(whole);
    Map<String, List<Object>> lists = new HashMap<>();
    for (Property property : properties) {
      Parameter<?> parameter = Declarations.find(property.getName(), parameters).orElseThrow();
      List<Object> values = lists.computeIfAbsent(parameter.name(), name -> new ArrayList<>());
      for (Object value : stored(property)) {
        values.add(convert(Objects.requireNonNull(value), property, parameter));
      }
      arguments.put(
          parameter,
          parameter.isList() ? Collections.unmodifiableList(values) : values.get(0),
          Items.source(property));
    }
    return arguments;
  }

  /** Returns the values that a property holds. A phrase or a degree of freedom is its own value. */
  public static List<?> stored(Property property) {
    EStructuralFeature values = property.eClass().getEStructuralFeature("values");
    return values == null ? List.of(property) : (List<?>) property.eGet(values);
  }

  private Object convert(Object value, Property property, Parameter<?> parameter) {
    if (property instanceof NumberProperty numbers) {
      return number((Double) value, numbers, parameter.form());
    } else if (value instanceof NamedItem item) {
      return parameter.type() == String.class
          ? item.getName()
          : parameter.type() == Named.class
              ? new Named(item.getName(), products.apply(item))
              : products.apply(item);
    } else if (value instanceof PhraseProperty phrase) {
      return of(
          phrase.getProperties(), ((Form.Phrase) parameter.form()).parts(), Items.source(phrase));
    } else if (value instanceof DofProperty dof) {
      return new NodeFreedom(dof.getNode().getName(), Items.direction(dof.getDof()));
    } else if (parameter.form() instanceof Form.UnitName) {
      return Units.parse((String) value).orElse(Unit.NONE);
    }
    return value;
  }

  private static Object number(double value, NumberProperty property, Form form) {
    Dimension dimension = Objects.requireNonNullElse(property.getDimension(), Dimension.NONE);
    if (form instanceof Form.AnyQuantity) {
      return new Amount(value, dimension, property.isBare(), property.isAngle());
    } else if (form instanceof Form.Movement) {
      return dimension.isNone()
          ? new Movement(Double.NaN, value)
          : new Movement(value, value == 0 ? 0 : Double.NaN);
    }
    return form instanceof Form.Count ? (Object) (int) Math.rint(value) : (Object) value;
  }
}
