package org.hingeworks.dsl.ide.names;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.dsl.ide.document.Nodes;
import org.hingeworks.dsl.ide.kinds.Signatures;
import org.hingeworks.model.frame.Binary;
import org.hingeworks.model.frame.Combination;
import org.hingeworks.model.frame.Conditional;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.LoadStatement;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Setting;

/** Tells what sort of thing a name means, from where it stands. */
public final class NameSorts {
  private static final Map<String, Category> BY_FEATURE =
      Map.ofEntries(
          Map.entry("start", Category.NODE),
          Map.entry("end", Category.NODE),
          Map.entry("nodes", Category.NODE),
          Map.entry("members", Category.MEMBER),
          Map.entry("section", Category.SECTION),
          Map.entry("node", Category.NODE),
          Map.entry("aim", Category.NODE),
          Map.entry("load", Category.LOAD),
          Map.entry("cases", Category.LOAD),
          Map.entry("after", Category.ANALYSIS),
          Map.entry("part", Category.PART));

  /** The loads whose targets are nodes. Those of the others are members. */
  private static final Set<String> ON_NODES =
      Set.of("force", "moment", "displace", "follower", "surface", "edge");

  private NameSorts() {}

  /** Returns the sort of name that a feature holds, in a statement with the given first word. */
  public static Optional<Category> ofFeature(String feature, String verb) {
    return feature.equals("targets")
        ? Optional.of(ON_NODES.contains(verb) ? Category.NODE : Category.MEMBER)
        : Optional.ofNullable(BY_FEATURE.get(feature));
  }

  /** Returns nothing for a form that holds a plain word. */
  public static Optional<Category> ofForm(Form form) {
    if (form instanceof Form.Name name) {
      return Optional.of(name.category());
    }
    if (form instanceof Form.Choice || form instanceof Form.UnitName) {
      return Optional.empty();
    }
    return Optional.of(form instanceof Form.NodeDirection ? Category.NODE : Category.PARAMETER);
  }

  /** Returns the expression that a name stands for: a condition, or a factor times a load. */
  private static EObject whole(EObject name) {
    EObject parent = name.eContainer();
    boolean chosen = parent instanceof Conditional choice && choice.getCondition() != name;
    boolean factored =
        Nodes.enclosing(name, Combination.class).isPresent()
            && parent instanceof Binary product
            && product.getRight() == name
            && product.getOperator().equals("*");
    return chosen || factored ? whole(parent) : name;
  }

  /** Returns the categories that a reference may mean: all, if its kind is not installed. */
  public static List<Category> of(Reference reference, Model model) {
    List<Category> own = stated(reference, model);
    boolean takesGroup =
        reference.eContainingFeature().isMany()
            && (own.equals(List.of(Category.NODE)) || own.equals(List.of(Category.MEMBER)));
    return takesGroup ? List.of(own.get(0), Category.GROUP) : own;
  }

  private static List<Category> stated(Reference reference, Model model) {
    EObject value = whole(reference);
    EStructuralFeature feature = value.eContainingFeature();
    List<Category> any = List.of(Category.values());
    Optional<Setting> setting = Nodes.enclosing(value, Setting.class);
    Optional<Form> form =
        setting.flatMap(own -> Signatures.ofValues(own, model)).map(Parameter::form);
    if (value.eContainer() instanceof Setting) {
      return form.map(known -> ofForm(known).stream().toList()).orElse(any);
    }
    if (form.filter(Form.UnitName.class::isInstance).isPresent()) {
      return List.of();
    }
    String verb =
        value.eContainer() instanceof LoadStatement load
            ? NodeModelUtils.getTokenText(Nodes.of(load)).split("\\W", 2)[0]
            : "";
    return ofFeature(feature.getName(), verb)
        .map(List::of)
        .orElse(
            feature.getEType() == FramePackage.Literals.REFERENCE
                ? any
                : List.of(Category.PARAMETER));
  }
}
