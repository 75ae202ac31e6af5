package org.hingeworks.model.expansion;

import java.nio.file.Path;
import org.hingeworks.core.problems.Source;

/** Gives the text of an imported file. */
@FunctionalInterface
public interface LibraryTexts {
  /** Throws an input error, at the blamed place, if the file cannot be read. */
  String read(Path file, Source blame);
}
