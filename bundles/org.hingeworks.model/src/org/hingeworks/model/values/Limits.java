package org.hingeworks.model.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;
import org.hingeworks.mechanics.section.Section;

/** How much a model may ask for. Each limit is well above real use, and is refused at once. */
public final class Limits {
  /** Of brackets, braces and operators within each other. */
  public static final int DEEPEST = 400;

  public static final String TOO_DEEP = "This is nested too deeply. Use parameters.";

  private static final Map<Category, Integer> OBJECTS =
      Map.of(
          Category.NODE,
          500_000,
          Category.MEMBER,
          500_000,
          Category.SECTION,
          5000,
          Category.RECORD,
          1000,
          Category.ANALYSIS,
          5000);
  private static final int OTHER_OBJECTS = 50_000;
  private static final int FIBRES = 50_000;
  private static final int ELEMENTS = 1_000_000;

  /** Work is counted in names looked at. A value or a load that is kept counts as this many. */
  private static final int KEPT = 40;

  private static final long WORK = 200_000_000;

  private long work;
  private long elements;

  /** Returns the first object that lies too deep, if any does. */
  public static Optional<EObject> tooDeep(EObject root) {
    List<EObject> level = List.of(root);
    for (int depth = 0; depth < DEEPEST && !level.isEmpty(); depth++) {
      List<EObject> next = new ArrayList<>();
      for (EObject object : level) {
        object.eContents().forEach(next::add);
      }
      level = next;
    }
    return level.stream().findFirst();
  }

  public static void checkCount(Category category, int count, Source last) {
    int most = OBJECTS.getOrDefault(category, OTHER_OBJECTS);
    if (count > most) {
      throw InputException.limit(
          last,
          "This makes "
              + count
              + " of the sort "
              + category.word()
              + ", and the limit is "
              + most
              + ". Check the ranges of the loops, and any parts within parts.");
    }
  }

  /** Refuses a number of statements that are yet to be made, if they would pass the limit. */
  public static void checkStatements(double count, Source source) {
    new Limits().keep(count, source);
  }

  /** Counts values, statements or loads that are made. */
  public void keep(double count, Source source) {
    look(KEPT * count, source);
  }

  /** Counts names that a selection looks at. */
  public void look(double count, Source source) {
    work += (long) Math.min(count, 2.0 * WORK);
    if (work > WORK) {
      throw InputException.limit(
          source,
          "The model expands to more than the limit of five million statements, values and"
              + " loads. Check the ranges of its loops and selections.");
    }
  }

  public void addSection(Section section, Source source) {
    if (section.fibres().size() > FIBRES) {
      throw new InputException(
          source, "it has more than the limit of " + FIBRES + " fibres. Lower its fineness.");
    }
    keep(section.fibres().size(), source);
  }

  public void addElements(int count, Source source) {
    elements += count;
    if (elements > ELEMENTS) {
      throw InputException.limit(
          source, "The members have more than the limit of a million elements. Divide them less.");
    }
  }
}
