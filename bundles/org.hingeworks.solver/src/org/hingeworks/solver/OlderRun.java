package org.hingeworks.solver;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Progress;
import org.hingeworks.results.RunFolder;
import org.hingeworks.results.RunReader;

/**
 * A run that an older release has left, whose saved states have another layout. To resume it, all
 * its analyses are computed again, and its results stay until the new ones are whole.
 */
final class OlderRun {
  static final String NOTE =
      "An older release began this run, so its analyses are computed again from the start. Its"
          + " results stay until the new ones are whole.";

  private OlderRun() {}

  /** Returns whether the run that is being written was begun by an older release. */
  static boolean isIn(Progress progress) {
    return progress.stateFormat().filter(format -> format < Fingerprints.STATE_FORMAT).isPresent();
  }

  /** Returns whether the results that a folder shows are an older release's. */
  static boolean isShownBy(RunFolder target, Path folder) {
    if (!target.hasPublished()) {
      return false;
    }
    try (RunReader reader = new RunReader(folder)) {
      return reader.stateFormat() < Fingerprints.STATE_FORMAT;
    }
  }

  /** Returns whether the stored source is the model, but for analyses, records and layout. */
  static boolean hasSameFrame(Progress progress, PreparedModel model) {
    List<String> stored = progress.sources();
    return stored.size() == model.files().size()
        && IntStream.range(0, stored.size())
            .allMatch(i -> isSame(stored.get(i), model.files().get(i)));
  }

  private static boolean isSame(String stored, ModelFile file) {
    try {
      return stored.equals(file.text())
          || Fingerprints.ofFile(ModelFiles.read(file.path(), stored, new Problems()))
              .equals(Fingerprints.ofFile(file));
    } catch (InputException e) {
      return false;
    }
  }

  /** Returns the wanted analyses, with those that the older run had begun and those they follow. */
  static List<PreparedModel.AnalysisCase> toRepeat(
      Progress progress, PreparedModel model, List<PreparedModel.AnalysisCase> wanted) {
    Set<String> names = new HashSet<>(progress.analyses().keySet());
    wanted.forEach(analysis -> names.add(analysis.name()));
    return Job.select(
        model,
        model.analyses().stream()
            .map(PreparedModel.AnalysisCase::name)
            .filter(names::contains)
            .toList(),
        Location.of(""));
  }
}
