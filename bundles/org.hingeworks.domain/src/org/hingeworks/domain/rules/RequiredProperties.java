package org.hingeworks.domain.rules;

import java.util.List;
import java.util.stream.Collectors;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.ElementDefaults;
import org.hingeworks.domain.PropertyHolder;
import org.hingeworks.domain.queries.Declarations;
import org.hingeworks.domain.queries.Items;

/** Each required parameter has a property. The element defaults may leave any out. */
public final class RequiredProperties extends Rule<PropertyHolder> {
  RequiredProperties() {
    super(PropertyHolder.class, ProblemCode.MISSING_PARAMETER);
  }

  @Override
  void check(PropertyHolder holder, RuleFindings findings) {

    if (!(holder instanceof ElementDefaults)) {
      require(
          Declarations.missing(
              holder, Declarations.effective(holder), Declarations.parameters(holder)),
          Items.source(holder));
    }
  }

  /** Refuses an item, at its place, if any parameters are missing. */
  public static void require(List<Parameter<?>> missing, Source place) {
    if (!missing.isEmpty()) {
      String wanted =
          missing.stream()
              .map(each -> each.name() + " (" + Words.uncapitalized(each.help()) + ")")
              .collect(Collectors.joining(", "));
      throw new InputException(ProblemCode.MISSING_PARAMETER, place, "add " + wanted + ".")
          .with(
              Problem.PARAMETERS,
              missing.stream().map(Parameter::name).collect(Collectors.joining(",")));
    }
  }
}
