package org.hingeworks.model;

import java.nio.file.Path;
import org.hingeworks.core.problems.Problems;

/** A format of model files, registered at {@code org.hingeworks.model.importers}. */
public interface Importer {
  /** Returns a few words that name the format. */
  String format();

  /** Returns whether the file is in this format. No two importers may claim one file. */
  boolean recognises(Path path, String text);

  /**
   * Builds the model. Faults go into the problems; one that leaves no model is thrown as an {@link
   * InputException}.
   */
  ModelFile read(Path path, String text, Problems problems);
}
