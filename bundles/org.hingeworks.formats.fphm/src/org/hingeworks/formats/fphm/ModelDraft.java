package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.model.Draft;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Reference;

/** The model that an FPHM deck becomes. */
final class ModelDraft extends Draft {
  ModelDraft(Path path, Problems problems) {
    super(path, List.of("mm", "N", "s"), problems);
  }

  /** Returns the name of a node in results. */
  static String nodeName(int number) {
    return "N[" + number + "]";
  }

  static Reference node(int number) {
    return reference("N", number);
  }

  /** Returns a value of the deck as a bare number. */
  Expression value(InputValue item) {
    return at(number(item.number()), item.location());
  }

  /** Adds a setting whose values are those of the deck. */
  void setting(Configured target, String name, InputValue... items) {
    at(
        set(target, name, Arrays.stream(items).map(this::value).toArray(Expression[]::new)),
        items[0].location());
  }
}
