package org.hingeworks.ui.results.running;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.scenes.runs.SavedRun;

/**
 * What to run.
 *
 * @param analyses none for all
 * @param values other values of parameters, as NAME=VALUE
 * @param strains whether to record the strains of every member's sections
 */
public record RunRequest(Path file, List<String> analyses, List<String> values, boolean strains) {
  public static RunRequest asWritten(Path file) {
    return new RunRequest(file, List.of(), List.of(), true);
  }

  /** Makes the folder runs/NAME-N.run beside the model, with a number above all that are there. */
  Path newFolder() throws IOException {
    Path runs = Files.createDirectories(file.resolveSibling(SavedRun.RUNS));
    Pattern ours = Pattern.compile(Pattern.quote(ModelFiles.stem(file)) + "-(\\d{1,8})\\.run");
    synchronized (RunRequest.class) {
      try (Stream<Path> earlier = Files.list(runs)) {
        int last =
            earlier
                .map(path -> ours.matcher(String.valueOf(path.getFileName())))
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .max()
                .orElse(0);
        return Files.createDirectory(
            runs.resolve(ModelFiles.stem(file) + "-" + (last + 1) + ".run"));
      }
    }
  }
}
