package org.hingeworks.model.printing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.domain.Dof;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Group;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.Mass;
import org.hingeworks.domain.MassFromLoad;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.NodalMass;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.Restraint;
import org.hingeworks.domain.RigidFloor;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.Storey;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.Support;
import org.hingeworks.domain.Surface;
import org.hingeworks.domain.Tie;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Incidence;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.queries.PropertyValues;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.FrameFactory;
import org.hingeworks.model.frame.NodeStatement;
import org.hingeworks.model.frame.Statement;

/** Prints the nodes, the elements, and what groups, holds and weighs them. */
final class FramePrinter {
  private static final FrameFactory FACTORY = Syntax.FACTORY;

  private final StructuralModel model;
  private final SettingPrinter settings;
  private final PrintedNames names;
  private final PrintedNumbers numbers;
  private final List<Statement> statements;

  /** Makes a printer that adds to the given statements. */
  FramePrinter(StructuralModel model, SettingPrinter settings, List<Statement> statements) {
    this.model = model;
    this.settings = settings;
    this.statements = statements;
    names = settings.names();
    numbers = settings.numbers();
  }

  void print() {
    for (Node node : model.getNodes()) {
      var statement = names.named(FACTORY.createNodeDefinition(), node);
      statement.setPosition(numbers.vector(node.getPosition(), Dimension.LENGTH));
      statements.add(statement);
    }
    String usual = Declarations.USUAL_ELEMENT;
    if (model.getElementDefaults() != null) {
      var statement = settings.print(model.getElementDefaults(), FACTORY.createMemberDefaults());
      usual = Declarations.kindName(model.getElementDefaults());
      statement.setKind(usual);
      statements.add(statement);
    }
    for (Element element : model.getElements()) {
      if (!(element instanceof Joint)) {
        printElement(element, usual);
      }
    }
    printJoints(Items.only(Joint.class, model.getElements()));
    for (Storey storey : model.getStoreys()) {
      var statement = names.named(FACTORY.createStoreyDefinition(), storey);
      statement.setLevel(numbers.quantity(storey.getLevel(), Dimension.LENGTH));
      statements.add(statement);
    }
    printGroups();
    model.getRestraints().forEach(this::printRestraint);
    model.getMasses().forEach(this::printMass);
  }

  private void printElement(Element element, String usualKind) {
    var statement = names.named(FACTORY.createMemberDefinition(), element);
    List<Node> nodes = Incidence.kindOrder(element);
    statement.setStart(names.reference(nodes.get(0)));
    statement.setEnd(names.reference(nodes.get(1)));
    if (element instanceof Member member && member.getSection() != null) {
      statement.setSection(names.reference(member.getSection()));
    } else if (element instanceof Surface) {
      Syntax.set(
          statement,
          MemberSite.CORNERS.name(),
          nodes.stream().skip(2).map(names::reference).toArray(Expression[]::new));
    }
    String kind = Declarations.kindName(element);
    statement.setKind(kind.equals(usualKind) ? null : kind);
    statements.add(settings.print(element, statement));
  }

  /**
   * Joints that follow each other with the same first word, kind and properties share a statement.
   */
  private void printJoints(List<Joint> joints) {
    for (int from = 0, to = 1; from < joints.size(); to++) {
      Joint first = joints.get(from);
      if (to == joints.size() || !signature(joints.get(to)).equals(signature(first))) {
        String word = names.fresh(Category.JOINT, firstWord(first));
        var statement = Syntax.named(FACTORY.createJointDefinition(), word);
        statement.setKind(Declarations.kindName(first));
        statement
            .getNodes()
            .addAll(
                names.selection(joints.subList(from, to).stream().map(Joint::getNode).toList()));
        joints.subList(from, to).forEach(joint -> names.addJoint(joint, word));
        statements.add(settings.print(first, statement));
        from = to;
      }
    }
  }

  private static String firstWord(NamedItem item) {
    return item.getName().split("[.\\[]")[0];
  }

  private static List<Object> signature(Joint joint) {
    return List.of(firstWord(joint), Declarations.kindName(joint), values(joint));
  }

  private static List<Object> values(PropertyHolder holder) {
    List<Object> values = new ArrayList<>();
    for (Property property : holder.getProperties()) {
      values.add(property.getName());
      values.add(
          property instanceof PhraseProperty phrase
              ? values(phrase)
              : List.copyOf(PropertyValues.stored(property)));
    }
    return values;
  }

  /** A role is stated by a group whose members all have it, or else by a group of its own. */
  private void printGroups() {
    Set<Element> cast = new HashSet<>();
    for (Group group : model.getGroups()) {
      Set<Role> roles =
          group.getElements().stream().map(Element::getRole).collect(Collectors.toSet());
      Role role = roles.size() == 1 ? roles.iterator().next() : Role.UNSTATED;
      if (role != Role.UNSTATED) {
        cast.addAll(group.getElements());
      }
      var statement = names.named(FACTORY.createGroupDefinition(), group);
      statement.setApart(group.isApart());
      fill(statement, group.getNodes(), group.getElements(), role);
    }
    for (Role role : Role.VALUES) {
      List<Element> left =
          model.getElements().stream()
              .filter(element -> element.getRole() == role && !cast.contains(element))
              .toList();
      if (isStated(role) && !left.isEmpty()) {
        fill(
            Syntax.named(
                FACTORY.createGroupDefinition(),
                names.fresh(Category.GROUP, Words.capitalized(role + "s"))),
            List.of(),
            left,
            role);
      }
    }
  }

  private static boolean isStated(Role role) {
    return role != Role.UNSTATED && role != Role.JOINT;
  }

  private void fill(
      org.hingeworks.model.frame.GroupDefinition statement,
      List<Node> nodes,
      List<Element> elements,
      Role role) {
    if (!nodes.isEmpty()) {
      Syntax.set(statement, "nodes", names.set(nodes).toArray(Expression[]::new));
    }
    if (!elements.isEmpty()) {
      Syntax.set(statement, "members", names.set(elements).toArray(Expression[]::new));
    }
    if (isStated(role)) {
      Syntax.set(statement, "role", Syntax.reference(role.getLiteral()));
    }
    statements.add(statement);
  }

  private void printRestraint(Restraint restraint) {
    NodeStatement statement =
        restraint instanceof Tie
            ? FACTORY.createTie()
            : restraint instanceof RigidFloor
                ? FACTORY.createRigidFloor()
                : FACTORY.createRigidLink();
    List<String> directions = words(restraint.getDofs());
    if (restraint instanceof Support support) {
      var held = FACTORY.createSupport();
      if (support.getXAxis() != null) {
        Stream.of(support.getXAxis(), support.getYAxis())
            .forEach(axis -> held.getAxes().add(numbers.vector(axis, Dimension.NONE)));
      }
      statement = held;
      directions =
          directions.size() == Dof.VALUES.size()
              ? List.of("fixed")
              : directions.equals(List.of("x", "y", "z")) ? List.of("pinned") : directions;
    }
    add(statement, restraint.getNodes(), directions);
  }

  private void printMass(Mass mass) {
    if (mass instanceof NodalMass lumped) {
      var statement = FACTORY.createMass();
      boolean turns =
          mass.getDofs().stream().anyMatch(dof -> !Items.direction(dof).isTranslation());
      statement.setValue(
          numbers.quantity(lumped.getValue(), turns ? Dimension.ROTARY_MASS : Dimension.MASS));
      add(statement, lumped.getNodes(), words(mass.getDofs()));
    } else {
      var statement = FACTORY.createMassFromLoad();
      statement.setLoad(names.reference(((MassFromLoad) mass).getLoadCase()));
      statement.getDirections().addAll(words(mass.getDofs()));
      statements.add(statement);
    }
  }

  /** Returns the words of some degrees of freedom, in their usual order. */
  static List<String> words(List<Dof> dofs) {
    return dofs.stream().sorted().distinct().map(Dof::getLiteral).toList();
  }

  private void add(NodeStatement statement, List<Node> nodes, List<String> directions) {
    statement.getNodes().addAll(names.selection(nodes));
    statement.getDirections().addAll(directions);
    statements.add(statement);
  }
}
