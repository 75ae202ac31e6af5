package org.hingeworks.domain.rules;

import java.util.regex.Pattern;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.domain.WordProperty;
import org.hingeworks.domain.queries.Declarations;

/** A word is one of the choices of its parameter, or a unit of the dimension that it asks for. */
final class KnownWords extends Rule<WordProperty> {
  /** A word may be the name of a shape, such as HSS12x12x1/2, but can end no setting or line. */
  private static final Pattern WORD = Pattern.compile("(?!.*/[/*])[^\\s\"{}(),;]+");

  KnownWords() {
    super(WordProperty.class, ProblemCode.WRONG_FORM);
  }

  @Override
  void check(WordProperty property, RuleFindings findings) {

    Form form = Declarations.parameter(property).orElseThrow().form();
    for (String word : property.getValues()) {
      if (form instanceof Form.Choice choice && !choice.open() && !choice.words().contains(word)) {
        throw fault(
                property,
                property.getName()
                    + " cannot be "
                    + word
                    + ". Use "
                    + Words.either(choice.words())
                    + ".")
            .suggesting(Words.nearest(word, choice.words()));
      }
      if (!(form instanceof Form.UnitName) && !WORD.matcher(word).matches()) {
        throw fault(
            property,
            property.getName()
                + " takes one word, without blanks, commas or brackets. Replace "
                + Line.quoted(word)
                + ".");
      }
      if (form instanceof Form.UnitName wanted && !isUnit(word, wanted.dimension())) {
        throw fault(
            property,
            property.getName()
                + " cannot be "
                + word
                + ". Give a unit, such as "
                + (wanted.dimension().isNone()
                    ? "g"
                    : UnitSystem.DEFAULT.unit(wanted.dimension()).symbol())
                + ".");
      }
    }
  }

  private static boolean isUnit(String word, Dimension wanted) {
    return wanted.isNone()
        ? word.equals("none") || Units.parse(word).isPresent()
        : Units.parse(word).filter(unit -> unit.dimension().equals(wanted)).isPresent();
  }
}
