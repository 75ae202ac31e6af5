package org.hingeworks.dsl.ide.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.TextFiles;

/** What an editor knows beyond the disk. */
public interface Workspace {
  /** Returns the text of a file that is open. */
  Optional<String> openText(Path file);

  /** Returns the models in which to look for uses of a name. */
  Collection<Path> models();

  /** Returns a file as the user sees it. Throws an input error if it cannot be read. */
  default Document read(Path file, Source blame) {
    return new Document(
        file,
        openText(file.toAbsolutePath().normalize())
            // A workbook that has been opened as text is still read as a workbook.
            .filter(text -> !text.startsWith("PK\3\4"))
            .orElseGet(() -> TextFiles.read(file, blame)),
        this);
  }

  /** Returns a file as the user sees it, if it can be read. */
  default Optional<Document> find(Path file) {
    try {
      return Optional.of(read(file, Location.of(file.toString())));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Lists the files in and under a folder, but for hidden ones and the results of runs. */
  static List<Path> filesUnder(Path folder, int depth) {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        if (String.valueOf(entry.getFileName()).matches("\\..*|.*\\.run")) {
          continue;
        }
        if (!Files.isDirectory(entry)) {
          files.add(entry);
        } else if (depth > 1) {
          files.addAll(filesUnder(entry, depth - 1));
        }
      }
    } catch (IOException e) {
      // A folder that cannot be read has nothing to offer.
      return files;
    }
    return files;
  }
}
