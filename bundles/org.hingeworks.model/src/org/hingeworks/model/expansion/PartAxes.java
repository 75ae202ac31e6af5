package org.hingeworks.model.expansion;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.VectorProperty;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.model.values.Placement;

/** Gives an element of a part the axes that it would have if the part were not turned. */
final class PartAxes {
  private PartAxes() {}

  /**
   * Adds the properties plane, axis and orientation, where the kind has them and nothing gives
   * them.
   */
  static void give(Element element, Placement placement, StructuralModel model) {
    List<Parameter<?>> parameters = Declarations.parameters(element);
    Map<String, Property> given = new HashMap<>();
    Declarations.effective(element).forEach(property -> given.put(property.getName(), property));
    Vector3 span = span(element, model).turned(Vector3.Z, -placement.angle());
    Vector3 normal = placement.planeNormal();
    boolean inSpace = Items.normal(model.getPlane()).length() == 0;
    Map<String, Vector3> usual = new TreeMap<>();
    if (normal.length() > 0 && inSpace) {
      usual.put("plane", normal);
    }
    if (span.length() > 0 && inSpace) {
      usual.put("orientation", Axes.standard(span, normal).z());
    } else if (span.length() == 0 && Declarations.find("orientation", parameters).isPresent()) {
      Vector3 axis =
          given.get("axis") instanceof VectorProperty stated
              ? stated.getValues().get(0).turned(Vector3.Z, -placement.angle())
              : Vector3.X;
      usual.put("axis", axis);
      usual.put("orientation", Axes.standard(axis, Vector3.ZERO).z());
    }
    usual.forEach(
        (word, direction) ->
            Declarations.find(word, parameters)
                .filter(
                    parameter ->
                        parameter.type() == Vector3.class
                            && !parameter.isList()
                            && !given.containsKey(word))
                .ifPresent(
                    parameter ->
                        element
                            .getProperties()
                            .addAll(
                                ValueReader.properties(
                                    parameter,
                                    List.of(placement.turned(direction)),
                                    element.getOrigin()))));
  }

  /**
   * Returns the vector from the start to the end as the frame leans, or zero below a hundredth of a
   * millimetre.
   */
  private static Vector3 span(Element element, StructuralModel model) {
    List<Node> nodes = Incidence.kindOrder(element);
    Vector3 upright = nodes.get(1).getPosition().minus(nodes.get(0).getPosition());
    return upright.length() < 1e-5
        ? Vector3.ZERO
        : upright.plus(model.getOutOfPlumb().times(upright.z()));
  }
}
