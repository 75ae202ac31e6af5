package org.hingeworks.campaign.store;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.text.Folders;
import org.hingeworks.results.OutputException;

/**
 * Guards the folder of a campaign. One process owns it; the tasks of a cluster only add to its
 * journal.
 */
public final class CampaignFolder implements AutoCloseable {
  public static final int FORMAT = 1;

  /** Marks the folder as ours, holds its format, and carries the lock. */
  private static final String MARK = ".hingeworks-campaign";

  private static final String JOURNAL = "journal";
  private static final List<String> LISTINGS =
      List.of("cases", "statistics", "fractiles", "fragility");
  private final Path path;
  private final FileChannel mark;

  private CampaignFolder(Path path, FileChannel mark) {
    this.path = path;
    this.mark = mark;
  }

  /**
   * Claims a new or empty folder, or an earlier campaign's. Throws an input error for any other.
   */
  public static CampaignFolder claim(Path path) {
    try {
      FileChannel mark = Folders.claim(path, MARK, "campaign");
      try {
        ByteBuffer stored = ByteBuffer.allocate(16);
        if (mark.read(stored, 0) > 0) {
          requireKnown(new String(stored.array(), StandardCharsets.UTF_8).trim());
        } else {
          mark.write(StandardCharsets.UTF_8.encode(FORMAT + "\n"));
        }
      } catch (IOException e) {
        mark.close();
        throw e;
      }
      return new CampaignFolder(path, mark);
    } catch (IOException e) {
      throw Folders.unwritable(path, e);
    }
  }

  static void requireKnown(String format) throws IOException {
    if (!format.matches("\\d{1,9}") || Integer.parseInt(format) > FORMAT) {
      throw new IOException("a later Hingeworks wrote it");
    }
  }

  /** Opens the journal of a folder, whoever owns that. */
  public static Journal journal(Path path) {
    return new Journal(path.resolve(JOURNAL));
  }

  public Path path() {
    return path;
  }

  /** Starts afresh. Returns where the cases so far have been moved, if there are any. */
  public Optional<Path> setAside() {
    Path earlier =
        Stream.iterate(1, n -> n + 1)
            .map(n -> path.resolve(JOURNAL + "-" + n))
            .filter(Files::notExists)
            .findFirst()
            .orElseThrow();
    try {
      return Files.exists(path.resolve(JOURNAL))
          ? Optional.of(Files.move(path.resolve(JOURNAL), earlier))
          : Optional.empty();
    } catch (IOException e) {
      throw new OutputException(path, e);
    }
  }

  /** Replaces each file of results whole. */
  public void publish(SavedCampaign results) {
    Path partial = path.resolve(".partial");
    try {
      for (String name : LISTINGS) {
        Optional<Listing> listing = results.listing(name);
        if (listing.isEmpty()) {
          Files.deleteIfExists(path.resolve(name + ".csv"));
          continue;
        }
        try (Writer out = Files.newBufferedWriter(partial)) {
          listing.get().writeCsv(out);
        }
        Files.move(partial, path.resolve(name + ".csv"), StandardCopyOption.REPLACE_EXISTING);
      }
      results.write(partial);
      Files.move(
          partial, path.resolve(SavedCampaign.DATABASE), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException | SQLException e) {
      throw new OutputException(path, e);
    }
  }

  @Override
  public void close() {
    try {
      mark.close();
    } catch (IOException e) {
      throw new OutputException(path, e);
    }
  }
}
