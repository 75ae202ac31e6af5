package org.hingeworks.results;

import java.io.IOException;
import java.nio.file.Path;

/** Further files for a run folder, made from its results: those of a legacy program, say. */
public interface Attachment {
  void write(RunReader run, Path folder) throws IOException;
}
