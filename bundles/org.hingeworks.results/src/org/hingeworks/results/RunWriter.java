package org.hingeworks.results;

import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.hingeworks.core.text.Folders;

/**
 * Writes one run, on a thread of its own. It keeps the arrays that it is given. A failure is thrown
 * as an {@link OutputException} by a later call.
 */
public final class RunWriter implements Sink, AutoCloseable {
  private static final Column STEP = Column.plain(Variable.STEP.id());

  private final Path folder;
  private final WriterThread thread;
  private final List<FieldWriter> writers = new ArrayList<>();

  public RunWriter(Path folder) {
    this.folder = folder;
    thread = new WriterThread(folder);
  }

  /** Does ahead of time what the first run would do. */
  public static void loadLibraries() {
    Database.loadDriver();
    SummaryJson.of("", List.of("{}"));
  }

  public Progress progress() {
    return new Progress(thread);
  }

  /**
   * Starts the run.
   *
   * @param frame the fingerprint of all in the model but its analyses
   * @param stateFormat the version of the states that it saves
   * @param sources the texts of the model's files by path, its own first
   */
  public void model(
      String frame, int stateFormat, Map<String, String> sources, List<Table> tables) {
    thread.submit(
        db -> {
          db.about("frame", frame);
          db.about("states", String.valueOf(stateFormat));
          db.execute("DELETE FROM sources");
          for (Map.Entry<String, String> source : sources.entrySet()) {
            db.execute(
                "INSERT INTO sources (path, text) VALUES (?, ?)",
                source.getKey(),
                source.getValue());
          }
          db.discard("", -1);
        });
    tables.forEach(table -> table("", table));
  }

  /** Drops all that an earlier try wrote of an analysis. */
  public void discard(String analysis) {
    thread.submit(
        db -> {
          db.discard(analysis, -1);
          db.commit();
          Path own = folder.resolve(analysis).normalize();
          if (folder.normalize().equals(own.getParent())) {
            Folders.delete(own);
          }
        });
  }

  /** Starts an analysis, or goes on with it after the step of a checkpoint if that is not -1. */
  public void start(String analysis, String fingerprint, int checkpoint) {
    thread.submit(
        db -> {
          db.discard(analysis, checkpoint);
          db.execute("INSERT INTO analyses VALUES (?, ?, NULL)", analysis, fingerprint);
        });
  }

  @Override
  public void table(String analysis, Table table) {
    thread.submit(
        db -> {
          db.table(analysis, table);
          CsvFile.write(folder.resolve(analysis), table);
        });
  }

  @Override
  public void begin(String analysis, List<Field> fields) {
    thread.submit(
        db -> {
          String sql =
              "SELECT output FROM states WHERE analysis = ? AND output NOT NULL ORDER BY step DESC"
                  + " LIMIT 1";
          List<byte[]> found = db.query(sql, row -> row.getBytes(1), analysis);
          DoubleBuffer saved =
              DoubleBuffer.wrap(found.isEmpty() ? new double[0] : Database.doubles(found.get(0)));
          for (Field field : fields) {
            Column progress = fields.get(0).columns().get(0);
            List<Column> lead = writers.isEmpty() ? List.of(STEP) : List.of(STEP, progress);
            writers.add(
                new FieldWriter(analysis, field, lead, folder.resolve(analysis), db, saved));
          }
        });
  }

  @Override
  public void step(int step, double[][] values, Queue<double[][]> written) {
    long size = 0;
    for (double[] field : values) {
      size += field.length;
    }
    thread.submit(
        size,
        db -> {
          for (int i = 0; i < values.length; i++) {
            writers.get(i).add(step, values[0][0], values[i]);
          }
          written.add(values);
        });
  }

  @Override
  public void state(String analysis, int step, double[] state) {
    thread.submit(
        state.length,
        db ->
            db.execute(
                "INSERT OR REPLACE INTO states VALUES (?, ?, 1, NULL, ?)",
                analysis,
                step,
                Database.bytes(state)));
  }

  @Override
  public void checkpoint(String analysis, int step, double[] state, boolean kept) {
    thread.submit(
        state.length,
        db -> {
          List<double[]> output = new ArrayList<>();
          for (FieldWriter writer : writers) {
            writer.save(output);
          }
          DoubleBuffer joined =
              DoubleBuffer.allocate(output.stream().mapToInt(part -> part.length).sum());
          output.forEach(joined::put);
          db.execute("DELETE FROM states WHERE analysis = ? AND NOT kept", analysis);
          db.execute(
              "INSERT INTO states VALUES (?, ?, ?, ?, ?)",
              analysis,
              step,
              kept,
              Database.bytes(joined.array()),
              Database.bytes(state));
          db.commit();
        });
  }

  @Override
  public List<Peak> end(String analysis) {
    List<Peak> peaks = new ArrayList<>();
    thread.perform(
        db -> {
          for (FieldWriter writer : writers) {
            peaks.addAll(writer.finish(analysis, writers.get(0).firstColumn()));
          }
          writers.clear();
        });
    return peaks;
  }

  /** Notes how an analysis went, and makes that last. */
  public void outcome(Outcome outcome) {
    thread.submit(
        db -> {
          db.execute(
              "UPDATE analyses SET summary = ? WHERE name = ?",
              SummaryJson.analysis(outcome).toString(),
              outcome.name());
          if (outcome.status().isResult()) {
            db.execute("DELETE FROM states WHERE analysis = ? AND NOT kept", outcome.name());
          }
          db.commit();
        });
  }

  /** Writes the summary of those analyses that have an outcome, and closes the database. */
  public void finish(String model, List<String> analyses) {
    thread.perform(
        db -> {
          List<String> parts = new ArrayList<>();
          for (String name : analyses) {
            parts.addAll(
                db.query(
                    "SELECT summary FROM analyses WHERE name = ? AND summary NOT NULL",
                    row -> row.getString(1),
                    name));
          }
          String summary = SummaryJson.of(model, parts);
          db.about("summary", summary);
          Files.writeString(folder.resolve("summary.json"), summary);
          db.commit();
        });
    close();
  }

  @Override
  public void close() {
    thread.close(writers);
  }
}
