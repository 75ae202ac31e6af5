package org.hingeworks.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes one run, on a thread of its own. It keeps the arrays that it is given. A failure is thrown
 * as an {@link OutputException} by a later call.
 */
public final class RunWriter implements AutoCloseable {
  /** The analysis waits when this many kilobytes of steps are not yet written. */
  private static final int BACKLOG = 64 * 1024;

  private static final Column STEP = Column.plain("step");

  @FunctionalInterface
  private interface Work {
    void run(Database database) throws IOException, SQLException;
  }

  private final Path folder;
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final Semaphore room = new Semaphore(BACKLOG);
  private final List<FieldWriter> writers = new ArrayList<>();
  private @Nullable Database database;
  private volatile @Nullable Throwable failure;

  /** Takes the texts of the model's files by path, its own first. */
  public RunWriter(Path folder, Map<String, String> sources) {
    this.folder = folder;
    submit(
        1,
        db -> {
          for (Map.Entry<String, String> source : sources.entrySet()) {
            db.source(source.getKey(), source.getValue());
          }
        });
  }

  /** Writes a table of an analysis, or of the model if the name is empty. */
  public void table(String analysis, Table table) {
    submit(
        1,
        db -> {
          db.table(analysis, table);
          CsvFile.write(folder.resolve(analysis), table);
        });
  }

  /**
   * Starts the steps of an analysis. Its first field has one row, whose first column tells how far
   * the analysis has come.
   */
  public void begin(String analysis, List<Field> fields) {
    submit(
        1,
        db -> {
          for (Field field : fields) {
            Column progress = fields.get(0).columns().get(0);
            List<Column> lead = writers.isEmpty() ? List.of(STEP) : List.of(STEP, progress);
            writers.add(new FieldWriter(analysis, field, lead, folder.resolve(analysis), db));
          }
        });
  }

  /** Takes the values of each field. */
  public void step(int step, double[][] values) {
    long size = 0;
    for (double[] field : values) {
      size += field.length;
    }
    submit(
        (int) Math.min(BACKLOG / 2, 1 + size * Double.BYTES / 1024),
        db -> {
          for (int i = 0; i < values.length; i++) {
            writers.get(i).add(step, values[0][0], values[i]);
          }
        });
  }

  /** Finishes the files of an analysis. Returns its peaks. */
  public List<Peak> end(String analysis) {
    List<Peak> peaks = new ArrayList<>();
    submit(
        1,
        db -> {
          for (FieldWriter writer : writers) {
            peaks.addAll(writer.finish(analysis));
          }
          writers.clear();
        });
    await();
    return peaks;
  }

  /** Writes the summary, and closes the database. */
  public void finish(String model, List<Outcome> outcomes) {
    submit(
        1,
        db -> {
          String summary = SummaryJson.of(model, outcomes);
          db.about("summary", summary);
          Files.writeString(folder.resolve("summary.json"), summary);
          database = null;
          db.close();
        });
    await();
  }

  private void submit(int kilobytes, Work work) {
    rethrow();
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

  private void drain() {
    room.acquireUninterruptibly(BACKLOG);
    room.release(BACKLOG);
  }

  private void await() {
    drain();
    rethrow();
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

  @Override
  public void close() {
    drain();
    thread.shutdown();
    Database open = database;
    try (open) {
      for (FieldWriter writer : writers) {
        writer.close();
      }
    } catch (IOException | SQLException e) {
      // Only a run that has already failed has files open here, and it is dropped.
      failure = e;
    }
  }
}
