package org.hingeworks.model.expansion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.DomainFactory;
import org.hingeworks.domain.DomainPackage;
import org.hingeworks.domain.PhraseProperty;
import org.hingeworks.domain.Property;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.domain.rules.RequiredProperties;
import org.hingeworks.domain.values.Origin;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.FramePackage;
import org.hingeworks.model.frame.NumberLiteral;
import org.hingeworks.model.frame.Setting;
import org.hingeworks.model.values.Scope;

/** Matches the settings of a block with a kind's parameters, and makes properties of them. */
final class Binder {
  private final Problems problems;
  private final ValueReader reader;

  Binder(Catalog catalog, Problems problems) {
    this.problems = problems;
    reader = new ValueReader(catalog, problems);
  }

  /** Returns the installed kind of a name, or refuses the statement that names it. */
  static Kind<?> kind(Category category, String name, Placed<?> placed) {
    return Declarations.requireKind(
        category,
        name,
        placed.scope().source(placed.statement(), FramePackage.Literals.CONFIGURED__KIND));
  }

  /** Returns a holder for the settings of a statement that becomes no single item. */
  static PropertyHolder looseHolder(Placed<?> placed) {
    return placed.located(DomainFactory.eINSTANCE.createPhraseProperty());
  }

  /** Binds the settings, and then requires every parameter that has no default. */
  void bindAll(
      Placed<? extends Configured> placed,
      List<Parameter<?>> parameters,
      PropertyHolder holder,
      String subject) {
    bind(placed, parameters, holder, subject);
    Source place = Items.source(holder, DomainPackage.Literals.TIME_SERIES__FILE);
    require(
        Declarations.missing(holder, holder.getProperties(), parameters), place, placed.scope());
  }

  /** Reports the fault of each setting, and then throws if there was any. */
  void bind(
      Placed<? extends Configured> placed,
      List<Parameter<?>> parameters,
      PropertyHolder holder,
      String subject) {
    Deque<Setting> left = new ArrayDeque<>(placed.statement().getSettings());
    boolean sound = true;
    while (!left.isEmpty()) {
      try {
        bindNext(left, parameters, holder, placed.scope());
      } catch (InputException e) {
        problems.add(e.about(subject));
        sound = false;
      }
    }
    if (!sound) {
      throw InputException.consequence();
    }
  }

  private void bindNext(
      Deque<Setting> left, List<Parameter<?>> parameters, PropertyHolder holder, Scope scope) {
    Setting setting = left.removeFirst();
    Parameter<?> parameter =
        Declarations.written(setting.getName(), parameters)
            .orElseThrow(() -> unknown(setting, parameters, scope));
    List<Property> properties =
        parameter.form() instanceof Form.Phrase phrase
            ? List.of(phrase(parameter.name(), setting, left, phrase.parts(), scope))
            : reader.read(setting, parameter, scope);
    boolean repeats = parameter.form() instanceof Form.Phrase && parameter.isList();
    if (!repeats && Declarations.own(holder, parameter.name()).isPresent()) {
      throw scope.refuse(setting, parameter.name() + " is given twice. Keep one.");
    }
    holder.getProperties().addAll(properties);
  }

  /** The phrase's own direction and values, if it has them, are its first parts. */
  private PhraseProperty phrase(
      String name, Setting lead, Deque<Setting> left, List<Parameter<?>> parts, Scope scope) {
    Deque<Setting> own = new ArrayDeque<>(lead.getSettings());
    boolean open =
        own.isEmpty() && (!lead.getValues().isEmpty() || lead.getName().equals("damping"));
    while (open
        && !left.isEmpty()
        && Declarations.written(left.getFirst().getName(), parts).isPresent()) {
      own.add(left.removeFirst());
    }
    PhraseProperty phrase = DomainFactory.eINSTANCE.createPhraseProperty();
    phrase.setName(name);
    phrase.setOrigin(Origin.at(scope.source(lead)));
    if (lead.getDirection() != null) {
      String word = ValueReader.word(lead.getDirection(), parts.get(0), phrase.getOrigin());
      phrase
          .getProperties()
          .addAll(ValueReader.properties(parts.get(0), List.of(word), phrase.getOrigin()));
      phrase.getProperties().addAll(reader.read(lead, parts.get(1), scope));
    } else if (parts.get(0).isRequired() && !lead.getValues().isEmpty()) {
      phrase.getProperties().addAll(reader.read(lead, parts.get(0), scope));
    } else if (!lead.getValues().isEmpty()) {
      List<String> names = parts.stream().map(Parameter::name).toList();
      throw scope.refuse(
          lead, "after " + lead.getName() + " come braces with " + Words.either(names) + ".");
    }
    while (!own.isEmpty()) {
      bindNext(own, parts, phrase, scope);
    }
    require(Declarations.missing(phrase, phrase.getProperties(), parts), phrase.getOrigin(), scope);
    return phrase;
  }

  private static InputException unknown(Setting setting, List<Parameter<?>> known, Scope scope) {
    String name = setting.getName();
    List<String> names = known.stream().map(Parameter::name).toList();
    String hint = Words.hint(name, names);
    Optional<String> meant = Words.nearest(name, names);
    for (Parameter<?> parameter : known) {
      if (parameter.form() instanceof Form.Phrase phrase
          && Declarations.written(name, phrase.parts()).isPresent()) {
        hint = " It belongs to " + parameter.name() + ".";
        meant = Optional.empty();
      }
    }
    if (followsBareNumber(setting) && meant.isEmpty()) {
      hint = " Nor is it a unit." + hint;
    }
    return new InputException(
            ProblemCode.UNKNOWN_PARAMETER,
            scope.source(setting, FramePackage.Literals.SETTING__NAME),
            name + " is not a parameter here." + hint)
        .suggesting(meant);
  }

  private static boolean followsBareNumber(Setting setting) {
    List<Setting> all = ((Configured) setting.eContainer()).getSettings();
    int index = all.indexOf(setting);
    return index > 0
        && all.get(index - 1).getValues().stream()
            .anyMatch(value -> value instanceof NumberLiteral n && n.getUnit() == null);
  }

  /** Refuses a statement that lacks parameters, unless they stood on a line that was not read. */
  static void require(List<Parameter<?>> missing, Source place, Scope scope) {
    if (missing.stream()
        .anyMatch(parameter -> scope.context().lostWords().contains(parameter.name()))) {
      throw InputException.consequence();
    }
    RequiredProperties.require(missing, place);
  }
}
