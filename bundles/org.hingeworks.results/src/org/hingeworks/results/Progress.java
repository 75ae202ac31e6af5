package org.hingeworks.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What an earlier try has left in a run folder that is being written. */
public final class Progress {
  /** The step under which the final state of an analysis is kept. */
  public static final int FINAL = -1;

  private final WriterThread thread;

  Progress(WriterThread thread) {
    this.thread = thread;
  }

  /** Returns whether its states fit a frame with this fingerprint. An empty folder fits any. */
  public boolean fits(String frame) {
    String sql = "SELECT key || ' ' || value FROM about WHERE key IN ('frame', 'format')";
    return Set.of("frame " + frame, "format " + Database.FORMAT)
        .containsAll(thread.query(sql, row -> row.getString(1)));
  }

  /** Returns the version of the saved states, or nothing if no run has begun here. */
  public Optional<Integer> stateFormat() {
    return thread.query(Database.STATE_FORMAT_QUERY, row -> row.getInt(1)).stream().findFirst();
  }

  /** Returns the texts of the model's files as they were run, its own first. */
  public List<String> sources() {
    return thread.query("SELECT text FROM sources ORDER BY position", row -> row.getString(1));
  }

  /** Returns the fingerprint of each analysis that was begun. */
  public Map<String, String> analyses() {
    Map<String, String> known = new HashMap<>();
    thread.query(
        "SELECT name, fingerprint FROM analyses",
        row -> known.put(row.getString(1), row.getString(2)));
    return known;
  }

  public Optional<Outcome> outcome(String analysis) {
    String sql = "SELECT summary FROM analyses WHERE name = ? AND summary NOT NULL";
    return thread.query(sql, row -> SummaryJson.outcome(row.getString(1)), analysis).stream()
        .findFirst();
  }

  /** Returns the step of the last checkpoint, or -1. */
  public int lastCheckpoint(String analysis) {
    String sql =
        "SELECT coalesce(max(step), -1) FROM states WHERE analysis = ? AND output NOT NULL";
    return thread.query(sql, row -> row.getInt(1), analysis).get(0);
  }

  public Set<Integer> savedSteps(String analysis) {
    return Set.copyOf(
        thread.query("SELECT step FROM states WHERE analysis = ?", row -> row.getInt(1), analysis));
  }

  public Optional<double[]> state(String analysis, int step) {
    String sql = "SELECT solver FROM states WHERE analysis = ? AND step = ?";
    return thread.query(sql, row -> Database.doubles(row.getBytes(1)), analysis, step).stream()
        .findFirst();
  }
}
