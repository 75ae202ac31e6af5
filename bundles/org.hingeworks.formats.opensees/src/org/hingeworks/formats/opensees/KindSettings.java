package org.hingeworks.formats.opensees;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;

/** Arguments by name. What a model gives and nothing asks for is refused, so none is lost. */
final class KindSettings {
  private final String subject;
  private final Arguments arguments;
  private final List<Parameter<?>> parameters;
  private final Set<String> asked = new HashSet<>();

  private KindSettings(String subject, Arguments arguments, List<Parameter<?>> parameters) {
    this.subject = subject;
    this.arguments = arguments;
    this.parameters = parameters;
  }

  static KindSettings of(Category category, String kind, String name, Arguments arguments) {
    Kind<?> declared = Objects.requireNonNull(Kinds.installed().of(category).get(kind));
    return new KindSettings(category.word() + " " + name, arguments, declared.parameters());
  }

  private Parameter<?> parameter(String name) {
    asked.add(name);
    return parameters.stream()
        .filter(parameter -> parameter.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  boolean has(String name) {
    return arguments.has(parameter(name));
  }

  Source source(String name) {
    return arguments.source(parameter(name));
  }

  <T> T get(String name, Class<T> type) {
    return type.cast(arguments.get(parameter(name)));
  }

  double number(String name) {
    return get(name, Number.class).doubleValue();
  }

  String word(String name) {
    return get(name, String.class);
  }

  <T> List<T> list(String name, Class<T> type) {
    List<T> values = new ArrayList<>();
    ((List<?>) get(name, Object.class)).forEach(value -> values.add(type.cast(value)));
    return values;
  }

  List<KindSettings> phrases(String name) {
    List<Parameter<?>> parts = ((Form.Phrase) parameter(name).form()).parts();
    return list(name, Arguments.class).stream()
        .map(phrase -> new KindSettings(subject, phrase, parts))
        .toList();
  }

  /** Returns the word, which must be one of those that the script has. */
  String oneOf(String name, String... words) {
    if (!List.of(words).contains(word(name))) {
      throw cannot(name, name + " " + word(name), "Use " + Words.either(List.of(words)) + ".");
    }
    return word(name);
  }

  InputException cannot(String name, String what, String remedy) {
    return Script.cannot(source(name), what + " of " + subject, remedy);
  }

  void refuseTheRest() {
    for (String name : arguments.given()) {
      if (!asked.contains(name) && !name.equals(MemberSite.PARAMETER.name())) {
        throw cannot(name, "the setting " + name, "Remove it in a copy of the model.");
      }
    }
  }
}
