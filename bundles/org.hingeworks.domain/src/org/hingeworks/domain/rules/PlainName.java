package org.hingeworks.domain.rules;

import java.util.regex.Pattern;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.domain.Analysis;
import org.hingeworks.domain.NamedItem;

/** A name is words with dots between them, and any indices. Names become those of files. */
final class PlainName extends Rule<NamedItem> {
  private static final int LONGEST = 1000;
  private static final String WORD = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_]{0,69}+";
  private static final String INDEX = "(?:0|-?[1-9]\\d{0,8}+|-?1000000000)";
  private static final Pattern NAME =
      Pattern.compile(WORD + "(?:\\." + WORD + ")*+(?:\\[" + INDEX + "(?:, " + INDEX + ")*])?");

  PlainName() {
    super(NamedItem.class, ProblemCode.BAD_NAME);
  }

  @Override
  void check(NamedItem item, RuleFindings findings) {

    if (item.getName().length() > LONGEST || !NAME.matcher(item.getName()).matches()) {
      throw fault(
          item,
          "a name has only letters, digits and _, with no digit first, and then any indices, as in"
              + " N[0, 2]. Rename it.");
    }
    if (item instanceof Analysis && item.getName().contains(".")) {
      throw fault(item, "an analysis names a folder of results, and so has no dot. Rename it.");
    }
  }
}
