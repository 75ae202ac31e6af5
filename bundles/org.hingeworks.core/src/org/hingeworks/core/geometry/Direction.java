package org.hingeworks.core.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;

/** The named freedoms of a node that a model can refer to, in global axes. */
public enum Direction {
  X,
  Y,
  Z,
  RX,
  RY,
  RZ,
  WARP;

  public static final List<Direction> TRANSLATIONS = List.of(X, Y, Z);
  public static final List<Direction> RIGID_MOTIONS = List.of(X, Y, Z, RX, RY, RZ);
  public static final List<Direction> ALL = List.of(X, Y, Z, RX, RY, RZ, WARP);

  /** Returns the allowed direction that a word names, or refuses the word. */
  public static Direction parse(
      String word, List<Direction> allowed, Source source, String... alsoOffered) {
    List<String> words = new ArrayList<>(List.of(alsoOffered));
    for (Direction direction : allowed) {
      if (direction.word().equalsIgnoreCase(word)) {
        return direction;
      }
      words.add(direction.word());
    }
    throw new InputException(
        ProblemCode.WRONG_FORM,
        source,
        word + " is not a direction here. Use " + Words.either(words) + ".");
  }

  /** Returns the name in the language. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isTranslation() {
    return ordinal() < 3;
  }
}
