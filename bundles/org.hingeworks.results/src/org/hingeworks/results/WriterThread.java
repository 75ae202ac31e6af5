package org.hingeworks.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The thread that writes a run. A failure is thrown as an {@link OutputException} by a later call.
 */
final class WriterThread {
  /** The analysis waits when this many kilobytes of steps are not yet written. */
  private static final int BACKLOG = 64 * 1024;

  /** Something to do with the database. */
  @FunctionalInterface
  interface Work {
    void run(Database database) throws IOException, SQLException;
  }

  private final Path folder;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Semaphore room = new Semaphore(BACKLOG);
  private @Nullable Database database;
  private volatile @Nullable Throwable failure;

  WriterThread(Path folder) {
    this.folder = folder;
  }

  void submit(Work work) {
    submit(0, work);
  }

  /** Queues work that holds on to so many numbers, and waits if the backlog is full. */
  void submit(long numbers, Work work) {
    rethrow();
    int kilobytes = (int) Math.min(BACKLOG / 2, 1 + numbers * Double.BYTES / 1024);
    room.acquireUninterruptibly(kilobytes);
    thread.execute(
        () -> {
          try {
            if (failure == null) {
              Database open = database;
              open = open == null ? new Database(folder) : open;
              database = open;
              work.run(open);
            }
          } catch (IOException | SQLException | RuntimeException | Error e) {
            failure = e;
          } finally {
            room.release(kilobytes);
          }
        });
  }

  /** Does the work after all earlier work, and waits for it. */
  void perform(Work work) {
    submit(work);
    drain();
    rethrow();
  }

  <T> List<T> query(String sql, Database.RowReader<T> reader, Object... values) {
    List<T> found = new ArrayList<>();
    perform(db -> found.addAll(db.query(sql, reader, values)));
    return found;
  }

  private void drain() {
    room.acquireUninterruptibly(BACKLOG);
    room.release(BACKLOG);
  }

  private void rethrow() {
    Throwable thrown = failure;
    if (thrown instanceof IOException || thrown instanceof SQLException) {
      throw new OutputException(folder, (Exception) thrown);
    }
    if (thrown != null) {
      throw new IllegalStateException("Writing results failed", thrown);
    }
  }

  /** Ends the thread, and closes the database and some files. */
  void close(List<? extends Closeable> files) {
    drain();
    thread.shutdown();
    Database open = database;
    database = null;
    try (open) {
      for (Closeable file : List.<Closeable>copyOf(files)) {
        file.close();
      }
    } catch (IOException | SQLException e) {
      // Only a run that has already failed has anything unwritten here.
      failure = e;
    }
  }
}
