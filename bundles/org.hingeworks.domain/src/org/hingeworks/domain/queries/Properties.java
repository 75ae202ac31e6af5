package org.hingeworks.domain.queries;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.NumberProperty;
import org.hingeworks.domain.Property;

/** Makes the properties that hold some values. */
public final class Properties {
  private Properties() {}

  /**
   * Returns as few properties of a class as can hold the values, and at least one. A new one begins
   * where the dimension changes, and where an item is named again.
   *
   * @param values numbers as {@link Amount}s; a property stands for itself
   */
  public static List<Property> of(EClass type, String name, List<?> values) {
    List<Property> properties = new ArrayList<>();
    List<Object> batch = new ArrayList<>();
    Set<Object> named = new HashSet<>();
    for (Object value : List.<Object>copyOf(values)) {
      if (!batch.isEmpty()
          && (value instanceof NamedItem && named.contains(value)
              || !isAlike(batch.get(0), value))) {
        properties.add(holding(type, batch));
        batch.clear();
        named.clear();
      }
      batch.add(value);
      if (value instanceof NamedItem) {
        named.add(value);
      }
    }
    properties.add(holding(type, batch));
    properties.forEach(property -> property.setName(name));
    return properties;
  }

  private static boolean isAlike(Object first, Object next) {
    return first instanceof Amount a && next instanceof Amount b
        ? a.dimension().equals(b.dimension()) && a.bare() == b.bare() && a.angle() == b.angle()
        : !(first instanceof Property);
  }

  private static Property holding(EClass type, List<Object> values) {
    if (!values.isEmpty() && values.get(0) instanceof Property own) {
      return own;
    }
    Property property = (Property) EcoreUtil.create(type);
    if (property instanceof NumberProperty numbers && !values.isEmpty()) {
      Amount first = (Amount) values.get(0);
      numbers.setDimension(first.dimension());
      numbers.setAngle(first.angle());
      numbers.setBare(first.bare());
      values.forEach(value -> numbers.getValues().add(((Amount) value).value()));
    } else {
      @SuppressWarnings("unchecked")
      EList<Object> held = (EList<Object>) PropertyValues.stored(property);
      Items.addNew(held, values);
    }
    return property;
  }
}
