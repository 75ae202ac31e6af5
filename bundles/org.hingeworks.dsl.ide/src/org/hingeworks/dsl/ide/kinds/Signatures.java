package org.hingeworks.dsl.ide.kinds;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.frame.member.FixedEndForces;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.model.expansion.Groups;
import org.hingeworks.model.expansion.MappedBlock;
import org.hingeworks.model.frame.ClampingLoad;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.GroupDefinition;
import org.hingeworks.model.frame.MemberDefaults;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.MeshDefinition;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.RecordDefinition;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.records.reading.Records;

/** Finds the kind and the parameters behind a statement. */
public final class Signatures {
  private Signatures() {}

  /** Returns the category whose word this is. */
  public static Optional<Category> category(String word) {
    return Arrays.stream(Category.values())
        .filter(c -> c.word().equalsIgnoreCase(word))
        .findFirst();
  }

  /** Returns the sort of thing that a statement defines or configures. */
  public static Optional<Category> category(EObject statement) {
    return category(statement.eClass().getName().replaceFirst("(Definition|Defaults)$", ""));
  }

  /** Returns the category of the kinds that a sort of statement names. */
  private static Category kindsOf(Category sort) {
    return sort == Category.MESH || sort == Category.JOINT ? Category.MEMBER : sort;
  }

  /** Returns the sort of statement that makes the most of a kind of member. */
  private static Category statementFor(Kind<?> member) {
    if (member instanceof NodeKind) {
      return Category.JOINT;
    }
    return member.parameters().contains(MemberSite.CORNERS) ? Category.MESH : Category.MEMBER;
  }

  /** Returns the kinds that a sort of statement may name. */
  public static List<Kind<?>> kinds(Category sort) {
    return Kinds.installed().of(kindsOf(sort)).values().stream()
        .filter(
            kind ->
                sort == Category.MEMBER
                    ? statementFor(kind) != Category.JOINT
                    : sort == kindsOf(sort) || sort == statementFor(kind))
        .toList();
  }

  /** Returns the kind of a statement, which the model's members statement may name. */
  public static Optional<Kind<?>> kind(Configured statement, Model model) {
    Optional<Category> category = category(statement).map(Signatures::kindsOf);
    String name = statement.getKind();
    if (name == null && category.equals(Optional.of(Category.MEMBER))) {
      name = defaults(model).map(Configured::getKind).orElse(Declarations.USUAL_ELEMENT);
    }
    return name == null || category.isEmpty()
        ? Optional.empty()
        : Kinds.installed().find(category.get(), name);
  }

  private static Optional<MemberDefaults> defaults(Model model) {
    return model.getStatements().stream()
        .filter(MemberDefaults.class::isInstance)
        .map(MemberDefaults.class::cast)
        .findFirst();
  }

  /** Returns what may stand in the braces of a statement, or of a phrase in one. */
  public static List<Parameter<?>> parameters(Configured statement, Model model) {
    if (statement instanceof Setting phrase) {
      return parameter(phrase, model).map(Signatures::namedParts).orElse(List.of());
    }
    if (statement instanceof GroupDefinition) {
      return Groups.PARAMETERS;
    }
    if (statement instanceof ClampingLoad) {
      return FixedEndForces.PARAMETERS;
    }
    List<Parameter<?>> own =
        statement instanceof RecordDefinition
            ? Records.PARAMETERS
            : kind(statement, model).map(kind -> kind.parameters()).orElse(List.of());
    return statement instanceof MeshDefinition ? MappedBlock.parameters(own) : own;
  }

  /** Returns the required parameters that a statement leaves out. */
  public static List<Parameter<?>> missing(Configured statement, Model model) {
    Set<String> given = new HashSet<>();
    statement.getSettings().forEach(setting -> given.add(setting.getName()));
    if (statement instanceof Setting phrase && !phrase.getValues().isEmpty()) {
      parameter(phrase, model)
          .map(Signatures::lead)
          .ifPresent(lead -> lead.forEach(part -> given.add(part.name())));
    } else if (category(statement).map(Signatures::kindsOf).equals(Optional.of(Category.MEMBER))) {
      defaults(model).ifPresent(all -> all.getSettings().forEach(s -> given.add(s.getName())));
    }
    if (statement instanceof MemberDefinition member && member.getSection() != null) {
      given.add(Section.PARAMETER.name());
    }
    return parameters(statement, model).stream()
        .filter(p -> p.isRequired() && !given.contains(p.name()) && !given.contains(p.firstName()))
        .toList();
  }

  public static Optional<Parameter<?>> named(String name, List<Parameter<?>> parameters) {
    return Declarations.written(name, parameters);
  }

  /** Returns the parameters that may follow a phrase; none for any other parameter. */
  public static List<Parameter<?>> parts(Parameter<?> parameter) {
    return parameter.form() instanceof Form.Phrase phrase ? phrase.parts() : List.of();
  }

  /** Returns the parts of a phrase that can be written with their names. */
  public static List<Parameter<?>> namedParts(Parameter<?> phrase) {
    return parts(phrase).subList(lead(phrase).size() > 1 ? 2 : 0, parts(phrase).size());
  }

  /** Returns whether the parts of a phrase may follow it without braces. */
  public static boolean isOpen(Parameter<?> phrase) {
    return !lead(phrase).isEmpty() || phrase.name().equals("damping");
  }

  /** Returns the parts of a phrase whose values stand right after its word, without names. */
  public static List<Parameter<?>> lead(Parameter<?> phrase) {
    List<Parameter<?>> parts = parts(phrase);
    boolean directed =
        parts.size() > 1
            && parts.get(0).form() instanceof Form.Choice
            && parts.get(1).form() instanceof Form.Name;
    return directed
        ? parts.subList(0, 2)
        : parts.stream().limit(1).filter(Parameter::isRequired).toList();
  }

  /** Returns the parameter that a setting gives. A phrase takes the settings after it first. */
  public static Optional<Parameter<?>> parameter(Setting setting, Model model) {
    Configured owner = (Configured) setting.eContainer();
    List<Parameter<?>> all = parameters(owner, model);
    List<Parameter<?>> parts = List.of();
    Optional<Parameter<?>> found = Optional.empty();
    for (Setting each : owner.getSettings().subList(0, owner.getSettings().indexOf(setting) + 1)) {
      found = named(String.valueOf(each.getName()), parts);
      if (found.isEmpty()) {
        found = named(String.valueOf(each.getName()), all);
        parts =
            found
                .filter(phrase -> isOpen(phrase) && each.getSettings().isEmpty())
                .map(Signatures::parts)
                .orElse(List.of());
      }
    }
    return found;
  }

  /** Returns the parameter whose form the values of a setting have. */
  public static Optional<Parameter<?>> ofValues(Setting setting, Model model) {
    return parameter(setting, model)
        .map(p -> lead(p).isEmpty() ? p : lead(p).get(lead(p).size() - 1));
  }
}
