package org.hingeworks.domain.building;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.DofProperty;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.NumberProperty;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.queries.Properties;

/**
 * Sets the properties of an item by the names of its kind's parameters. Each method but {@link
 * #phrase} replaces what the name had, and returns this editor. Nothing is checked until the model
 * is.
 *
 * <pre>{@code
 * PropertyEditor.of(box).numbers("depth", 0.3).numbers("width", 0.3).items("material", steel);
 * }</pre>
 */
public final class PropertyEditor {
  private static final DomainPackage TYPES = DomainPackage.eINSTANCE;

  private final PropertyHolder holder;

  private PropertyEditor(PropertyHolder holder) {
    this.holder = holder;
  }

  /** Returns an editor of a material, a section, an element, an analysis or the like. */
  public static PropertyEditor of(PropertyHolder holder) {
    return new PropertyEditor(holder);
  }

  /** Sets numbers in SI, or counts, which have the dimension that the parameter declares. */
  public PropertyEditor numbers(String name, double... values) {
    NumberProperty numbers = DomainFactory.eINSTANCE.createNumberProperty();
    Arrays.stream(values).forEach(numbers.getValues()::add);
    return set(TYPES.getNumberProperty(), name, List.of(numbers));
  }

  /** Sets numbers in SI for a parameter that takes more than one dimension, such as a target. */
  public PropertyEditor quantities(String name, Dimension dimension, double... values) {
    return set(
        TYPES.getNumberProperty(),
        name,
        Arrays.stream(values)
            .mapToObj(value -> new Amount(value, dimension, false, false))
            .toList());
  }

  /** Sets angles, in radians. */
  public PropertyEditor angles(String name, double... values) {
    return set(
        TYPES.getNumberProperty(),
        name,
        Arrays.stream(values)
            .mapToObj(value -> new Amount(value, Dimension.NONE, false, true))
            .toList());
  }

  /** Sets choices, or the symbol of a unit. */
  public PropertyEditor words(String name, String... values) {
    return set(TYPES.getWordProperty(), name, List.of(values));
  }

  /** Sets points or directions in global axes. */
  public PropertyEditor vectors(String name, Vector3... values) {
    return set(TYPES.getVectorProperty(), name, List.of(values));
  }

  /** Sets points of a section. */
  public PropertyEditor points(String name, PlanePoint... values) {
    return set(TYPES.getPointProperty(), name, List.of(values));
  }

  /** Sets other items of the model, such as materials or load cases. */
  public PropertyEditor items(String name, NamedItem... values) {
    return set(TYPES.getReferenceProperty(), name, List.of(values));
  }

  /** Sets one degree of freedom of a node, such as the control of a pushover. */
  public PropertyEditor dof(String name, Node node, Dof dof) {
    DofProperty property = DomainFactory.eINSTANCE.createDofProperty();
    property.setNode(node);
    property.setDof(dof);
    return set(TYPES.getDofProperty(), name, List.of(property));
  }

  /** Adds a phrase after any others of its name, and returns an editor of its parts. */
  public PropertyEditor phrase(String name) {
    PhraseProperty phrase = DomainFactory.eINSTANCE.createPhraseProperty();
    phrase.setName(name);
    holder.getProperties().add(phrase);
    return of(phrase);
  }

  /** Removes the properties of a name, so that the parameter has its default. */
  public PropertyEditor remove(String name) {
    holder.getProperties().removeIf(property -> name.equals(property.getName()));
    return this;
  }

  private PropertyEditor set(EClass type, String name, List<?> values) {
    remove(name);
    holder.getProperties().addAll(Properties.of(type, name, values));
    return this;
  }
}
