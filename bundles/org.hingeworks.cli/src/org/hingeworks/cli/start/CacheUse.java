package org.hingeworks.cli.start;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.text.Folders;

/**
 * Tells which start caches are in use. A process loads classes and SQLite from its cache for as
 * long as it runs, so it holds a shared lock on a file there, which the start script also touches.
 */
public final class CacheUse {
  /** The file whose date is that of the last start. */
  public static final String USED = "used";

  /** The system property in which the start script names the cache. */
  public static final String PROPERTY = "hingeworks.startCache";

  /** So many other caches are kept whatever their age, for those who change between Javas. */
  private static final int KEPT = 3;

  /** A cache is kept this long after a start, for file systems whose locks bind only one host. */
  private static final Duration GRACE = Duration.ofDays(2);

  /** Keeps the locks from being collected. */
  private static final List<FileChannel> HELD = new ArrayList<>();

  private CacheUse() {}

  /** Marks a cache as in use until this process ends. Returns false if it cannot be locked. */
  public static boolean hold(Path cache) {
    try {
      FileChannel channel = FileChannel.open(cache.resolve(USED), StandardOpenOption.READ);
      HELD.add(channel);
      return channel.tryLock(0, Long.MAX_VALUE, true) != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** Removes those caches in a folder that are old, and that no process holds. */
  public static void removeIdle(Path caches) throws IOException {
    long limit = System.currentTimeMillis() - GRACE.toMillis();
    try (Stream<Path> entries = Files.list(caches)) {
      for (Path cache :
          entries
              .filter(path -> String.valueOf(path.getFileName()).startsWith("build-"))
              .sorted(Comparator.comparingLong(CacheUse::lastStart).reversed())
              .skip(KEPT)
              .toList()) {
        if (lastStart(cache) < limit && isFree(cache)) {
          Folders.delete(cache);
        }
      }
    }
  }

  private static long lastStart(Path cache) {
    Path used = cache.resolve(USED);
    return (Files.exists(used) ? used : cache).toFile().lastModified();
  }

  private static boolean isFree(Path cache) {
    try (FileChannel channel =
        FileChannel.open(
            cache.resolve(USED), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }
}
