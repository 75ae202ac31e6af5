package org.hingeworks.dsl.ide.assist;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.dsl.ide.document.Token;
import org.hingeworks.dsl.ide.kinds.Signatures;

/** Follows the tokens inside the braces of a kind, to tell what is given and what is due. */
final class SettingsSoFar {
  private final List<Parameter<?>> parameters;
  private final Set<Parameter<?>> given = new HashSet<>();
  private List<Parameter<?>> parts = List.of();
  private Optional<Parameter<?>> current = Optional.empty();

  /** The last parameter that is not a part of a phrase. */
  private Optional<Parameter<?>> own = Optional.empty();

  /** The forms of the values that must come before another name. */
  private final Deque<Form> due = new ArrayDeque<>();

  private int brackets;
  private boolean afterOperator;

  SettingsSoFar(List<Parameter<?>> parameters, List<Token> tokens) {
    this.parameters = parameters;
    tokens.forEach(this::read);
  }

  /** Braces within have been left out, but for the closing one, which ends their phrase. */
  private void read(Token token) {
    if (token.is("}")) {
      parts = List.of();
      due.clear();
    } else {
      readWithin(token);
    }
  }

  private void readWithin(Token token) {
    Optional<Parameter<?>> named =
        Signatures.named(token.text(), parts).or(() -> Signatures.named(token.text(), parameters));
    if (named.isPresent() && due().isEmpty()) {
      begin(named.get());
      return;
    }
    if (token.is(", .") && brackets == 0) {
      current.ifPresent(parameter -> due.push(parameter.form()));
    } else if (token.sort() != Token.Sort.SIGN && brackets == 0 || token.is("(")) {
      due.poll();
    }
    brackets += token.is("( [") ? 1 : token.is(") ]") ? -1 : 0;
    afterOperator = !token.endsValue() && !token.is(", . ; ? :");
  }

  private void begin(Parameter<?> parameter) {
    current = Optional.of(parameter);
    given.add(parameter);
    if (!parts.contains(parameter)) {
      parts = Signatures.isOpen(parameter) ? Signatures.parts(parameter) : List.of();
      given.removeAll(parts);
      own = Optional.of(parameter);
    }
    if (!Signatures.lead(parameter).isEmpty()) {
      Signatures.lead(parameter)
          .forEach(
              part -> {
                due.add(part.form());
                given.add(part);
                current = Optional.of(part);
              });
    } else if (parameter.form() instanceof Form.NodeDirection) {
      due.add(parameter.form());
      due.add(
          new Form.Choice(Direction.RIGID_MOTIONS.stream().map(Direction::word).toList(), false));
    } else if (Signatures.parts(parameter).isEmpty()) {
      due.add(parameter.form());
    }
  }

  /** Returns the form of the value that must come next. Inside an expression, that is a number. */
  Optional<Form> due() {
    return brackets > 0 || afterOperator
        ? Optional.of(new Form.Count())
        : Optional.ofNullable(due.peek());
  }

  /** Returns what may stand in braces that open here. */
  List<Parameter<?>> nested() {
    return own.map(Signatures::namedParts).orElse(List.of());
  }

  /** Returns the parameter whose value was written last. */
  Optional<Parameter<?>> current() {
    return current;
  }

  /** Returns what can still be given: the parts of an open phrase, then the required, the rest. */
  List<Parameter<?>> remaining() {
    Stream<Parameter<?>> ordered =
        parameters.stream().sorted(Comparator.comparing(parameter -> !parameter.isRequired()));
    return Stream.concat(parts.stream(), ordered)
        .filter(p -> !given.contains(p) || p.isList() && p.form() instanceof Form.Phrase)
        .toList();
  }
}
