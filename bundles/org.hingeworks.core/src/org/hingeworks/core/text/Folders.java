package org.hingeworks.core.text;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;

/** Work on whole folders. */
public final class Folders {
  private Folders() {}

  /**
   * Claims a folder that is new, empty or marked as ours, and returns its mark, locked.
   *
   * @param owner what writes such a folder, for messages
   */
  public static FileChannel claim(Path folder, String markName, String owner) throws IOException {
    Location place = Location.of(folder.toString());
    Path real = Files.createDirectories(folder).toRealPath();
    try (Stream<Path> files = Files.walk(real, 2)) {
      if (!Files.exists(real.resolve(markName))
          && files.anyMatch(
              file -> !Files.isDirectory(file) || file.getNameCount() == real.getNameCount() + 2)) {
        throw new InputException(
            place,
            "This folder has files, and is not a " + owner + " folder. Choose a new or empty one.");
      }
    }
    FileChannel mark =
        FileChannel.open(
            real.resolve(markName),
            StandardOpenOption.CREATE,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    if (!lock(mark)) {
      mark.close();
      throw new InputException(
          place, "Another " + owner + " is writing here. Wait, or choose another folder.");
    }
    return mark;
  }

  /** Some network file systems have no locks, and are used without. */
  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      return true;
    }
  }

  public static InputException unwritable(Path folder, IOException failure) {
    return new InputException(
        Location.of(folder.toString()),
        "Cannot write here: " + TextFiles.reason(failure) + ". Choose another folder.");
  }

  /** Deletes a folder with all that is in it, if it exists. Links are not followed. */
  public static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      try (Stream<Path> files = Files.walk(tree)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
