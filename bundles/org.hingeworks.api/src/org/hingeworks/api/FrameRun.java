package org.hingeworks.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.hingeworks.core.text.Words;
import org.hingeworks.results.OutputException;
import org.hingeworks.scenes.api.Results;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;

/** A run folder that is open for reading. Its values are in SI. */
public final class FrameRun implements AutoCloseable {
  private final SavedRun run;

  private FrameRun(SavedRun run) {
    this.run = run;
  }

  /**
   * Opens a folder, whatever has written it. Throws an {@link UncheckedIOException} if it cannot.
   */
  public static FrameRun open(Path folder) {
    try {
      return new FrameRun(new SavedRun(folder));
    } catch (OutputException e) {
      throw new UncheckedIOException(new IOException(e.getMessage(), e));
    }
  }

  /** Returns the names of its analyses, in the order in which they ran. */
  public List<String> analyses() {
    return run.endings().stream().map(SavedRun.Ending::name).toList();
  }

  /** Returns completed, collapsed, stopped, cancelled or skipped. */
  public String status(String analysis) {
    return find(analysis).ending().status();
  }

  /** Returns why an analysis did not complete, if it did not, and then its warnings. */
  public List<String> messages(String analysis) {
    SavedRun.Ending ending = find(analysis).ending();
    return Stream.concat(Stream.of(ending.message()), ending.warnings().stream())
        .filter(message -> !message.isEmpty())
        .toList();
  }

  /** Returns what an analysis has recorded. It can be read until this is closed. */
  public Results results(String analysis) {
    return find(analysis);
  }

  private RunResults find(String analysis) {
    if (!analyses().contains(analysis)) {
      throw new NoSuchElementException(
          "The run has no analysis " + analysis + "." + Words.hint(analysis, analyses()));
    }
    return run.analysis(analysis);
  }

  @Override
  public void close() {
    run.close();
  }
}
