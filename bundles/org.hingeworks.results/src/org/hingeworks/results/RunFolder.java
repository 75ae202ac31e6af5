package org.hingeworks.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.text.Folders;

/**
 * Guards a run folder. A run is written into a hidden folder inside it, and replaces the earlier
 * run only once it is whole. Files that no run wrote are left alone.
 */
public final class RunFolder implements AutoCloseable {
  /** Marks the folder as ours, lists the files of its run, and carries the lock. */
  private static final String LIST = ".hingeworks";

  private static final String WRITING = ".writing";

  /** A whole run that is being moved in. If that is cut short, the next use finishes it. */
  private static final String WHOLE = ".whole";

  private final Path folder;
  private final FileChannel list;

  private RunFolder(Path folder, FileChannel list) {
    this.folder = folder;
    this.list = list;
  }

  /** Claims a new or empty folder, or an earlier run's. Throws an input error for any other. */
  public static RunFolder claim(Path folder) {
    return claim(folder, false);
  }

  /** To resume, the new run starts as the unfinished one, or else as a copy of the last. */
  public static RunFolder claim(Path folder, boolean resumes) {
    try {
      RunFolder claimed = new RunFolder(folder, Folders.claim(folder, LIST, "run"));
      claimed.moveIn();
      if (!resumes || !Files.exists(claimed.staging().resolve(Database.FILE))) {
        Folders.delete(claimed.staging());
        Files.createDirectory(claimed.staging());
        claimed.copyIn(resumes ? claimed.listed() : Set.of());
      }
      return claimed;
    } catch (IOException e) {
      throw Folders.unwritable(folder, e);
    }
  }

  /** The database comes last and at once, since it says that there is something to go on from. */
  private void copyIn(Set<String> ours) throws IOException {
    Path partial = staging().resolve(Database.FILE + ".partial");
    for (String name : filesIn(folder)) {
      if (ours.contains(name)) {
        Files.createDirectories(staging().resolve(name).getParent());
        Files.copy(
            folder.resolve(name), name.equals(Database.FILE) ? partial : staging().resolve(name));
      }
    }
    if (Files.exists(partial)) {
      Files.move(partial, staging().resolve(Database.FILE));
    }
  }

  private Set<String> listed() throws IOException {
    ByteBuffer stored = ByteBuffer.allocate((int) list.size());
    list.read(stored, 0);
    return Set.copyOf(new String(stored.array(), StandardCharsets.UTF_8).lines().toList());
  }

  /** Returns whether the folder shows a whole run, beside the one that is being written. */
  public boolean hasPublished() {
    return Files.exists(folder.resolve(Database.FILE));
  }

  /** Returns where the new run's files go. */
  public Path staging() {
    return folder.resolve(WRITING);
  }

  /** Replaces the earlier run by the new one. */
  public void publish() {
    try {
      Files.deleteIfExists(staging().resolve(LIST));
      List<String> fresh = filesIn(staging());
      Files.write(staging().resolve(LIST), fresh);
      Files.move(staging(), folder.resolve(WHOLE));
      moveIn();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }

  /** Each stage can be repeated, so it does not matter where an earlier try ended. */
  private void moveIn() throws IOException {
    Path whole = folder.resolve(WHOLE);
    if (Files.exists(whole.resolve(LIST))) {
      List<String> fresh = Files.readAllLines(whole.resolve(LIST));
      Set<String> old = listed();
      for (String name : filesIn(folder)) {
        if (old.contains(name) && !fresh.contains(name)) {
          deleteWithEmptyParent(folder.resolve(name));
        }
      }
      // Only what is really there is moved, so a damaged list cannot lead out of the folder.
      for (String name : filesIn(whole).stream().filter(fresh::contains).toList()) {
        move(whole.resolve(name), folder.resolve(name), old.contains(name));
      }
      list.truncate(0).write(StandardCharsets.UTF_8.encode(String.join("\n", fresh) + "\n"), 0);
    }
    Folders.delete(whole);
  }

  private static void move(Path from, Path to, boolean replacesOurs) throws IOException {
    if (!Files.exists(from)) {
      return;
    }
    if (!replacesOurs && Files.exists(to)) {
      Path kept = to;
      while (Files.exists(kept)) {
        kept = kept.resolveSibling(kept.getFileName() + ".kept");
      }
      Files.move(to, kept);
    }
    Files.createDirectories(to.getParent());
    Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
  }

  private void deleteWithEmptyParent(Path file) throws IOException {
    Files.delete(file);
    try (Stream<Path> others = Files.list(file.getParent())) {
      if (others.findAny().isEmpty()) {
        Files.delete(file.getParent());
      }
    }
  }

  /** Lists files two levels deep, which is as deep as a run goes. */
  private static List<String> filesIn(Path root) throws IOException {
    Path real = root.toRealPath();
    try (Stream<Path> files = Files.find(real, 2, (path, kind) -> isEntry(real, path, kind))) {
      return files.map(file -> real.relativize(file).toString().replace('\\', '/')).toList();
    }
  }

  private static boolean isEntry(Path root, Path path, BasicFileAttributes kind) {
    return !kind.isDirectory() || path.getNameCount() == root.getNameCount() + 2;
  }

  /** Lets the folder go. A run that was not published stays hidden there, to be resumed. */
  @Override
  public void close() {
    try {
      list.close();
    } catch (IOException e) {
      throw new OutputException(folder, e);
    }
  }
}
