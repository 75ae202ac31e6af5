package org.hingeworks.model.printing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Named;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.DofProperty;
import org.hingeworks.domain.NumberProperty;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.PointProperty;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.ReferenceProperty;
import org.hingeworks.domain.VectorProperty;
import org.hingeworks.domain.WordProperty;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.PropertyValues;
import org.hingeworks.domain.rules.NumberRange;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Setting;

/** Prints properties as the settings in a statement's braces. */
record SettingPrinter(PrintedNames names, PrintedNumbers numbers) {
  /** Gives a statement the properties of a holder, and returns the statement. */
  <T extends Configured> T print(PropertyHolder holder, T statement) {
    List<Property> properties = new ArrayList<>(holder.getProperties());
    if (holder instanceof PhraseProperty) {
      List<Parameter<?>> parts = Declarations.parameters(holder);
      properties.sort(
          Comparator.comparingInt(
              property ->
                  Math.min(2, parts.indexOf(Declarations.parameter(property).orElseThrow()))));
    }
    // A phrase without braces would take the settings after it for its own.
    properties.sort(
        Comparator.comparing(
            property ->
                property instanceof PhraseProperty phrase && phrase.getProperties().isEmpty()));
    Map<String, Setting> lists = new HashMap<>();
    for (Property property : properties) {
      if (property instanceof PhraseProperty phrase) {
        lead(print(phrase, Syntax.set(statement, phrase.getName())));
      } else if (!PropertyValues.stored(property).isEmpty()) {
        Setting setting =
            lists.computeIfAbsent(property.getName(), name -> Syntax.set(statement, name));
        setting
            .getValues()
            .addAll(values(property, Declarations.parameter(property).orElseThrow()));
        if (property instanceof DofProperty dof) {
          setting.setDirection(dof.getDof().getLiteral());
        }
      }
    }
    return statement;
  }

  /** The grammar has the direction and the record of a ground motion right after its word. */
  private static void lead(Setting phrase) {
    if (phrase.getName().equals("ground")) {
      List<Setting> parts = phrase.getSettings();
      phrase.setDirection(
          ((org.hingeworks.model.frame.Reference) parts.remove(0).getValues().get(0)).getName());
      phrase.getValues().addAll(parts.remove(0).getValues());
    }
  }

  private List<? extends Expression> values(Property property, Parameter<?> parameter) {
    if (property instanceof NumberProperty own) {
      return own.getValues().stream().map(value -> number(value, own, parameter)).toList();
    } else if (property instanceof WordProperty own) {
      // The word in belongs to loops, so a unit that has it is written after a 1.
      return own.getValues().stream()
          .map(
              word ->
                  parameter.form() instanceof Form.UnitName
                          && !word.matches("(?!.*\\bin\\b)[a-zA-Z][\\w/*]*")
                      ? Syntax.quantity(1, word.replaceFirst("^1/", "/"))
                      : Syntax.reference(word))
          .toList();
    } else if (property instanceof VectorProperty own) {
      return own.getValues().stream()
          .map(value -> numbers.vector(value, ((Form.Triple) parameter.form()).dimension()))
          .toList();
    } else if (property instanceof PointProperty own) {
      return own.getValues().stream()
          .map(point -> numbers.tuple(Dimension.LENGTH, point.y(), point.z()))
          .toList();
    } else if (property instanceof ReferenceProperty own) {
      boolean selects =
          parameter.isList()
              && (parameter.type() == String.class || parameter.type() == Named.class);
      return selects
          ? names.selection(own.getValues())
          : own.getValues().stream().map(names::reference).toList();
    }
    return List.of(names.reference(((DofProperty) property).getNode()));
  }

  private Expression number(double value, NumberProperty property, Parameter<?> parameter) {
    Form form = parameter.form();
    if (form instanceof Form.Angle || property.isAngle() && !(form instanceof Form.Quantity)) {
      return PrintedNumbers.angle(value);
    } else if (form instanceof Form.AnyQuantity || form instanceof Form.Movement) {
      return property.isBare()
          ? PrintedNumbers.plain(value)
          : numbers.measured(
              value, Objects.requireNonNullElse(property.getDimension(), Dimension.NONE));
    }
    Dimension dimension = NumberRange.dimension(form);
    return parameter
        .usualUnit()
        .filter(
            unit ->
                unit.dimension().equals(dimension)
                    && !unit.symbol().isEmpty()
                    && !numbers.units().isCustomary()
                    && !numbers.units().names(dimension))
        .map(unit -> PrintedNumbers.in(unit, value))
        .orElseGet(() -> numbers.quantity(value, dimension));
  }
}
