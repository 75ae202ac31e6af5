package org.hingeworks.domain.building;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EReference;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.domain.Analysis;
import org.hingeworks.domain.Definition;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.Item;
import org.hingeworks.domain.LoadCase;
import org.hingeworks.domain.Material;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.NodalForce;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Section;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.Support;
import org.hingeworks.domain.Surface;

/**
 * Adds the commonest items to a model. Each method returns the new item, which can be changed
 * further. {@link DomainFactory} makes every other item, for {@link #add}. Numbers are in SI.
 */
public final class ModelBuilder {
  private static final DomainFactory FACTORY = DomainFactory.eINSTANCE;

  private final StructuralModel model;

  /** Starts an empty model. */
  public ModelBuilder() {
    this(FACTORY.createStructuralModel());
  }

  /** Adds to a model that exists. */
  public ModelBuilder(StructuralModel model) {
    this.model = model;
  }

  public StructuralModel model() {
    return model;
  }

  /** Adds an item to the model's list for its sort. A load belongs to a load case instead. */
  public <T extends Item> T add(T item) {
    for (EReference list : model.eClass().getEAllContainments()) {
      if (list.isMany() && list.getEReferenceType().isInstance(item)) {
        @SuppressWarnings("unchecked")
        List<Item> items = (List<Item>) model.eGet(list);
        items.add(item);
        return item;
      }
    }
    throw new IllegalArgumentException("A model holds no list of " + item.eClass().getName());
  }

  /** Names an item, and adds it. */
  public <T extends NamedItem> T add(T item, String name) {
    item.setName(name);
    return add(item);
  }

  /** Names a definition, gives it a kind, and adds it. {@link PropertyEditor} sets its values. */
  public <T extends Definition> T add(T definition, String name, String kind) {
    definition.setKind(kind);
    return add(definition, name);
  }

  public Material material(String name, String kind) {
    return add(FACTORY.createMaterial(), name, kind);
  }

  public Section section(String name, String kind) {
    return add(FACTORY.createSection(), name, kind);
  }

  public Node node(String name, double x, double y, double z) {
    Node node = add(FACTORY.createNode(), name);
    node.setPosition(new Vector3(x, y, z));
    return node;
  }

  /** Adds a member of the model's usual kind. */
  public Member member(String name, Node start, Node end, Section section) {
    Member member = add(FACTORY.createMember(), name);
    member.setStart(start);
    member.setEnd(end);
    member.setSection(section);
    return member;
  }

  /** Adds a surface, with its corners in turn. */
  public Surface surface(String name, String kind, List<Node> corners) {
    Surface surface = add(FACTORY.createSurface(), name, kind);
    surface.getCorners().addAll(corners);
    return surface;
  }

  /** Adds a support. {@link Dof#VALUES} fixes a node altogether. */
  public Support support(Node node, List<Dof> dofs) {
    Support support = add(FACTORY.createSupport());
    support.getNodes().add(node);
    support.getDofs().addAll(dofs);
    return support;
  }

  public LoadCase loadCase(String name) {
    return add(FACTORY.createLoadCase(), name);
  }

  /** Adds a force along a translation, or a moment about a rotation, to a load case. */
  public NodalForce force(LoadCase load, Node node, Dof dof, double value) {
    NodalForce force = FACTORY.createNodalForce();
    force.getNodes().add(node);
    force.setDof(dof);
    force.setValue(value);
    load.getLoads().add(force);
    return force;
  }

  public Analysis analysis(String name, String kind) {
    return add(FACTORY.createAnalysis(), name, kind);
  }

  /** Returns the item of a class that has a name, such as the section "Column". */
  public <T extends NamedItem> Optional<T> find(Class<T> type, String name) {
    return model.eContents().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .filter(item -> name.equals(item.getName()))
        .findFirst();
  }
}
