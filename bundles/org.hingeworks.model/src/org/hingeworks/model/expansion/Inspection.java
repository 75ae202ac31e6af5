package org.hingeworks.model.expansion;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Source;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;

/**
 * An expanded model with the steps on the way to it, for editors and viewers.
 *
 * @param passes for each statement, the scope of each time that it was reached
 */
public record Inspection(PreparedModel model, Map<Statement, List<Scope>> passes, List<Made> made) {
  /** A named object, and the place of its name. */
  public record Made(Category category, String name, Object object, Source source) {}

  /** Gives the text of an imported file. */
  @FunctionalInterface
  public interface Texts {
    /** Throws an input error, at the blamed place, if the file cannot be read. */
    String read(Path file, Source blame);
  }
}
