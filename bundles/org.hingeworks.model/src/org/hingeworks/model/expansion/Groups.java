package org.hingeworks.model.expansion;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Group;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.WordProperty;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.GroupDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Placement;

/** Expands group statements, and makes a group of each mesh and of each instance of a part. */
public final class Groups {
  public static final Parameter<List<String>> NODES =
      Parameter.name("nodes", Category.NODE, "The nodes in the group").optional().list();
  public static final Parameter<List<String>> MEMBERS =
      Parameter.name(
              "members", Category.MEMBER, "The members, links, surfaces and joints in the group")
          .optional()
          .list();
  public static final Parameter<String> ROLE =
      Parameter.choice(
              "role",
              "What the group's members do in the structure, if their slopes and kinds would"
                  + " mislead",
              Role.VALUES.stream()
                  .filter(role -> role != Role.UNSTATED && role != Role.JOINT)
                  .map(Role::getLiteral)
                  .toArray(String[]::new))
          .optional();

  /** What may stand in the braces of a group. */
  public static final List<Parameter<?>> PARAMETERS = List.of(NODES, MEMBERS, ROLE);

  private final StructuralModel model;
  private final Catalog catalog;
  private final Binder binder;

  Groups(StructuralModel model, Catalog catalog, Binder binder) {
    this.model = model;
    this.catalog = catalog;
    this.binder = binder;
  }

  void build(List<Placed<Statement>> statements) {
    catalog.define(Category.GROUP, Placed.only(GroupDefinition.class, statements), this::group);
    addInstances();
  }

  private Group group(Placed<GroupDefinition> placed, String name) {
    PropertyHolder given = Binder.looseHolder(placed);
    binder.bindAll(placed, PARAMETERS, given, "Group " + name);
    Set<NamedItem> items = new LinkedHashSet<>(Items.namedBy(given));
    Group group =
        add(
            placed.named(DomainFactory.eINSTANCE.createGroup(), name),
            items,
            placed.statement().isApart());
    for (WordProperty word : Items.only(WordProperty.class, given.getProperties())) {
      if (group.getElements().isEmpty()) {
        throw new InputException(
            ProblemCode.BAD_STATEMENT,
            word.getOrigin(),
            "only members have a role. Add some, or remove it.");
      }
      group
          .getElements()
          .forEach(element -> cast(element, Role.get(word.getValues().get(0)), word.getOrigin()));
    }
    return group;
  }

  private static void cast(Element element, Role role, Source place) {
    if (element.getRole() != Role.UNSTATED && element.getRole() != role) {
      throw new InputException(
          ProblemCode.WRONG_ELEMENT,
          place,
          element.getName()
              + " is a "
              + element.getRole()
              + " already, by another group. Take it out of one.");
    }
    element.setRole(role);
    element.setOrigin(element.getOrigin().with(DomainPackage.Literals.ELEMENT__ROLE, place));
  }

  private Group add(Group group, Set<NamedItem> items, boolean apart) {
    Items.addNew(group.getNodes(), Items.only(Node.class, items));
    Items.addNew(group.getElements(), Items.only(Element.class, items));
    group.setApart(apart);
    model.getGroups().add(group);
    return group;
  }

  /** The group of an instance has its name, with _ after it if a group statement has taken that. */
  private void addInstances() {
    Map<String, Set<NamedItem>> contents = new HashMap<>();
    Set<String> apart = new HashSet<>();
    for (Category category : List.of(Category.NODE, Category.MEMBER)) {
      for (Names.Entry entry : catalog.all(category)) {
        for (Optional<Placement> at = entry.placement;
            at.isPresent() && entry.object != null;
            at = at.get().outer()) {
          contents
              .computeIfAbsent(at.get().name(), any -> new LinkedHashSet<>())
              .add(entry.get(NamedItem.class));
          if (at.get().apart()) {
            apart.add(at.get().name());
          }
        }
      }
    }
    Set<String> taken = model.getGroups().stream().map(Group::getName).collect(Collectors.toSet());
    for (Category category : List.of(Category.PLACE, Category.MESH)) {
      for (Names.Entry entry : catalog.all(category)) {
        Group group = DomainFactory.eINSTANCE.createGroup();
        group.setOrigin(Origin.at(entry.source));
        group.setName(entry.fullName);
        while (!taken.add(group.getName())) {
          group.setName(group.getName().replaceFirst("\\[|$", "_$0"));
        }
        add(group, contents.getOrDefault(entry.fullName, Set.of()), apart.contains(entry.fullName));
      }
    }
  }
}
