package org.hingeworks.domain.queries;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.Plane;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.ReferenceProperty;
import org.hingeworks.domain.StructuralModel;

/** The sort, the title and the place of any item, and ways through lists of items. */
public final class Items {
  private static final Map<EClass, Category> CATEGORIES = new HashMap<>();

  static {
    for (Category category : Category.values()) {
      String name =
          switch (category) {
            case RECORD -> "TimeSeries";
            case LOAD -> "LoadCase";
            case CUT -> "SectionCut";
            default -> Words.capitalized(category.word());
          };
      if (DomainPackage.eINSTANCE.getEClassifier(name) instanceof EClass type) {
        CATEGORIES.put(type, category);
      }
    }
  }

  /** The place of an item that has no origin: its model as a whole. */
  private record Unwritten(Item item) implements Source {
    @Override
    public Location location() {
      StructuralModel model = modelOf(item);
      return model.getOrigin() == null
          ? Location.of(Objects.requireNonNullElse(model.getName(), "model"))
          : Location.of(model.getOrigin().location().file());
    }
  }

  private Items() {}

  /** Returns the sort within which an item's name is unique. All elements share that of members. */
  public static Category category(NamedItem item) {
    return item instanceof Element
        ? Category.MEMBER
        : CATEGORIES.getOrDefault(item.eClass(), Category.PARAMETER);
  }

  /** Returns words such as "Member C[1, 2]". */
  public static String title(NamedItem item) {
    return (item instanceof Joint ? "Joint" : Words.capitalized(category(item).word()))
        + " "
        + item.getName();
  }

  /** Returns a text as a word that can stand in a name, with _ for each sign that cannot. */
  public static String plainWord(String text) {
    String word =
        text.replaceAll("[^\\p{L}\\p{M}\\p{N}_]", "_").replaceFirst("^(?![\\p{L}_])", "_");
    return word.substring(0, Math.min(word.length(), 64));
  }

  /** Returns the model that holds an item. */
  public static StructuralModel modelOf(Item item) {
    return (StructuralModel) EcoreUtil.getRootContainer(item);
  }

  /** Returns the item itself if it has a name, or else the nearest with a name that holds it. */
  public static Optional<NamedItem> owner(Item item) {
    for (EObject at = item; at != null; at = at.eContainer()) {
      if (at instanceof NamedItem named) {
        return Optional.of(named);
      }
    }
    return Optional.empty();
  }

  /** Returns where an item is written. */
  public static Source source(Item item) {
    return source(item, null);
  }

  /** Returns where a feature of an item is written, or else the item, or else its model. */
  public static Source source(Item item, @Nullable EStructuralFeature feature) {
    if (item.getOrigin() != null) {
      return item.getOrigin().of(feature);
    }
    return item instanceof Property && item.eContainer() instanceof Item holder
        ? source(holder)
        : new Unwritten(item);
  }

  /** Returns the items that are of one class. */
  public static <T> List<T> only(Class<T> type, Collection<? extends Item> items) {
    List<T> chosen = new ArrayList<>();
    for (Item item : items) {
      if (type.isInstance(item)) {
        chosen.add(type.cast(item));
      }
    }
    return chosen;
  }

  /** Adds items that are not in a list yet. EMF's own check of that would take quadratic time. */
  public static <T> void addNew(EList<T> list, Collection<? extends T> items) {
    ((InternalEList<T>) list).addAllUnique(items);
  }

  /** Returns the items that the properties of a holder name, those in its phrases too. */
  public static List<NamedItem> namedBy(PropertyHolder holder) {
    List<NamedItem> named = new ArrayList<>();
    for (Property property : holder.getProperties()) {
      if (property instanceof ReferenceProperty reference) {
        named.addAll(reference.getValues());
      } else if (property instanceof PhraseProperty phrase) {
        named.addAll(namedBy(phrase));
      }
    }
    return named;
  }

  /** Returns the direction that a degree of freedom is to kinds and to the solver. */
  public static Direction direction(Dof dof) {
    return Direction.ALL.get(dof.getValue());
  }

  /** Returns the degree of freedom of a direction. */
  public static Dof dof(Direction direction) {
    return Dof.get(direction.ordinal());
  }

  /** Returns the unit normal of a plane, or zero for a model in space. */
  public static Vector3 normal(Plane plane) {
    return plane == Plane.SPACE ? Vector3.ZERO : Vector3.axis(plane.getValue() - Plane.YZ_VALUE);
  }
}
