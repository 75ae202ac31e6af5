package org.hingeworks.domain.rules;

import java.util.HashSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Station;

/** An item has its required parts and finite numbers, and refers only to items of its own model. */
final class CompleteItem extends Rule<Item> {
  CompleteItem() {
    super(Item.class, ProblemCode.MISSING_PART);
  }

  @Override
  void check(Item item, RuleFindings findings) {

    for (EStructuralFeature feature : item.eClass().getEAllStructuralFeatures()) {
      if (feature.isRequired() && !item.eIsSet(feature)
          || feature.getDefaultValue() != null && item.eGet(feature) == null) {
        throw fault(
            item, "this " + item.eClass().getName() + " has no " + feature.getName() + ". Add it.");
      }
      if (item.eIsSet(feature)
          && !(feature instanceof EReference reference && reference.isContainment())) {
        requireAll(
            item,
            feature,
            feature.isMany() ? (List<?>) item.eGet(feature) : List.of(item.eGet(feature)));
      }
    }
  }

  private void requireAll(Item item, EStructuralFeature feature, List<?> values) {
    if (feature instanceof EReference
        && values.size() > 1
        && new HashSet<>(values).size() < values.size()) {
      throw fault(item, "its " + feature.getName() + " names an item twice. Keep one.");
    }
    values.forEach(value -> require(item, feature, value));
  }

  private void require(Item item, EStructuralFeature feature, @Nullable Object value) {
    if (value instanceof EObject other
        && EcoreUtil.getRootContainer(other) != Items.modelOf(item)
        && !feature.isTransient()) {
      throw fault(
          item,
          "its "
              + feature.getName()
              + " refers to an item that is not in the model. Add that item.");
    }
    if (value == null || !Double.isFinite(size(value))) {
      throw fault(
              item, feature, "its " + feature.getName() + " is not a finite value. Give it one.")
          .coded(ProblemCode.OUT_OF_RANGE);
    }
  }

  private static double size(Object value) {
    return value instanceof Double number
        ? number
        : value instanceof Vector3 vector
            ? vector.x() + vector.y() + vector.z()
            : value instanceof PlanePoint point
                ? point.y() + point.z()
                : value instanceof Station station ? station.value() : 0;
  }
}
