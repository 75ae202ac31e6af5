package org.hingeworks.model.expansion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.slips.WeightAsDensity;
import org.hingeworks.model.values.Scope;

/** Matches the settings of a block with a kind's parameters. */
final class Binder {
  private final Problems problems;
  private final ValueReader reader;

  Binder(Catalog catalog, Problems problems) {
    this.problems = problems;
    reader = new ValueReader(catalog, problems);
  }

  static Kind<?> kind(Category category, String name, EObject at, Scope scope) {
    Map<String, Kind<?>> kinds = Kinds.installed().of(category);
    Kind<?> kind = kinds.get(name);
    if (kind == null) {
      throw new InputException(
          scope.source(at, FramePackage.Literals.CONFIGURED__KIND),
          name
              + " is not a kind of "
              + category.word()
              + " that is installed."
              + Words.hint(name, kinds.keySet())
              + " If it comes from a plug-in, put that into dropins.");
    }
    return kind;
  }

  /** Makes the object of a definition that has nothing but a kind and settings. */
  <D extends Definition & Configured> Object create(
      Category category, Placed<D> placed, String fullName) {
    return create(category, placed, fullName, new Arguments(placed.source()));
  }

  /** Takes the empty arguments into which the settings go. */
  <D extends Definition & Configured> Object create(
      Category category, Placed<D> placed, String fullName, Arguments arguments) {
    D definition = placed.statement();
    Kind<?> kind = kind(category, String.valueOf(definition.getKind()), definition, placed.scope());
    String subject = Words.capitalized(category.word()) + " " + fullName;
    bindAll(definition.getSettings(), kind.parameters(), arguments, placed.scope(), subject);
    Object made = Objects.requireNonNull(kind.create(arguments));
    if (made instanceof Material material) {
      WeightAsDensity.check(subject, material, arguments, problems);
    }
    return made;
  }

  /** Binds the settings, and then requires every parameter that has no default. */
  void bindAll(
      List<Setting> settings,
      List<Parameter<?>> parameters,
      Arguments arguments,
      Scope scope,
      String subject) {
    bind(settings, parameters, arguments, scope, subject);
    requireComplete(parameters, arguments, scope);
  }

  /** Reports the fault of each setting, and then throws if there was any. */
  void bind(
      List<Setting> settings,
      List<Parameter<?>> parameters,
      Arguments arguments,
      Scope scope,
      String subject) {
    Deque<Setting> left = new ArrayDeque<>(settings);
    boolean sound = true;
    while (!left.isEmpty()) {
      try {
        bindNext(left, parameters, arguments, scope);
      } catch (InputException e) {
        problems.add(e.about(subject));
        sound = false;
      }
    }
    if (!sound) {
      throw InputException.consequence();
    }
  }

  static Optional<Parameter<?>> find(String name, List<Parameter<?>> parameters) {
    for (Parameter<?> parameter : parameters) {
      if (parameter.name().equals(name)) {
        return Optional.of(parameter);
      }
    }
    return Optional.empty();
  }

  private void bindNext(
      Deque<Setting> left, List<Parameter<?>> parameters, Arguments arguments, Scope scope) {
    Setting setting = left.removeFirst();
    Parameter<?> parameter =
        find(setting.getName(), parameters).orElseThrow(() -> unknown(setting, parameters, scope));
    Source source = scope.source(setting);
    List<Object> values = new ArrayList<>();
    boolean repeats = false;
    if (parameter.form() instanceof Form.Phrase phrase) {
      repeats = parameter.isList();
      if (repeats && arguments.has(parameter)) {
        values.addAll((List<?>) arguments.get(parameter));
      }
      values.add(phrase(setting, left, phrase.parts(), scope));
    } else {
      values.addAll(reader.read(setting, parameter, scope));
    }
    if (arguments.has(parameter) && !repeats) {
      throw new InputException(source, parameter.name() + " is given twice. Keep one.");
    }
    arguments.put(parameter, parameter.isList() ? List.copyOf(values) : values.get(0), source);
  }

  /** The phrase's own direction and values, if it has them, are its first parts. */
  private Arguments phrase(
      Setting lead, Deque<Setting> left, List<Parameter<?>> parts, Scope scope) {
    Deque<Setting> own = new ArrayDeque<>(lead.getSettings());
    boolean open =
        own.isEmpty() && (!lead.getValues().isEmpty() || lead.getName().equals("damping"));
    while (open && !left.isEmpty() && find(left.getFirst().getName(), parts).isPresent()) {
      own.add(left.removeFirst());
    }
    Source source = scope.source(lead);
    Arguments arguments = new Arguments(source);
    if (lead.getDirection() != null) {
      String word = ValueReader.word(lead.getDirection(), parts.get(0), source);
      arguments.put(parts.get(0), word, source);
      arguments.put(parts.get(1), reader.read(lead, parts.get(1), scope).get(0), source);
    } else if (parts.get(0).isRequired() && !lead.getValues().isEmpty()) {
      List<Object> values = reader.read(lead, parts.get(0), scope);
      arguments.put(
          parts.get(0), parts.get(0).isList() ? List.copyOf(values) : values.get(0), source);
    } else if (!lead.getValues().isEmpty()) {
      List<String> names = parts.stream().map(Parameter::name).toList();
      throw scope.refuse(
          lead, "after " + lead.getName() + " come braces with " + Words.either(names) + ".");
    }
    while (!own.isEmpty()) {
      bindNext(own, parts, arguments, scope);
    }
    requireComplete(parts, arguments, scope);
    return arguments;
  }

  private static InputException unknown(Setting setting, List<Parameter<?>> known, Scope scope) {
    String name = setting.getName();
    String hint = Words.hint(name, known.stream().map(Parameter::name).toList());
    for (Parameter<?> parameter : known) {
      if (parameter.form() instanceof Form.Phrase phrase
          && find(name, phrase.parts()).isPresent()) {
        hint = " It belongs to " + parameter.name() + ".";
      }
    }
    if (followsBareNumber(setting) && !hint.contains("?")) {
      hint = " Nor is it a unit." + hint;
    }
    return new InputException(
        scope.source(setting, FramePackage.Literals.SETTING__NAME),
        name + " is not a parameter here." + hint);
  }

  private static boolean followsBareNumber(Setting setting) {
    List<Setting> all = ((Configured) setting.eContainer()).getSettings();
    int index = all.indexOf(setting);
    return index > 0
        && all.get(index - 1).getValues().stream()
            .anyMatch(value -> value instanceof NumberLiteral n && n.getUnit() == null);
  }

  static void requireComplete(List<Parameter<?>> parameters, Arguments arguments, Scope scope) {
    StringJoiner missing = new StringJoiner(", ");
    for (Parameter<?> parameter : parameters) {
      if (parameter.isRequired() && !arguments.has(parameter)) {
        if (scope.context().lostWords().contains(parameter.name())) {
          throw InputException.consequence();
        }
        missing.add(parameter.name() + " (" + Words.uncapitalized(parameter.help()) + ")");
      }
    }
    if (missing.length() > 0) {
      throw new InputException(arguments.source(), "add " + missing + ".");
    }
  }
}
