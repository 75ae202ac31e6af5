package org.hingeworks.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Writes the steps of one field: to the database, to CSV and into its envelope. */
final class FieldWriter implements Closeable {
  private final Field field;
  private final Path folder;
  private final Database database;
  private final int id;
  private final Envelope envelope;
  private final @Nullable CsvFile history;
  private final float[] narrowed;
  private final ByteBuffer bytes;
  private double[] last = {};

  /**
   * Starts or resumes a field. The lead columns start each line of its history.
   *
   * @param saved what {@link #save} gave at the step to go on from, or nothing
   */
  FieldWriter(
      String analysis,
      Field field,
      List<Column> lead,
      Path folder,
      Database database,
      DoubleBuffer saved)
      throws IOException, SQLException {
    this.field = field;
    this.folder = folder;
    this.database = database;
    id = database.declare(analysis, field, Float.BYTES);
    envelope = new Envelope(field);
    long kept = 0;
    if (saved.hasRemaining()) {
      kept = (long) saved.get();
      last = new double[field.size()];
      saved.get(last);
      envelope.state().forEach(saved::get);
    }
    history =
        field.listing() == Field.Listing.EVERY_STEP ? new CsvFile(folder, field, lead, kept) : null;
    narrowed = new float[field.size()];
    bytes = ByteBuffer.allocate(Float.BYTES * field.size()).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A step that equals the one before it is not stored again. */
  void add(int step, double progress, double[] values) throws IOException, SQLException {
    CsvFile csv = history;
    if (csv != null) {
      csv.add(values, step, progress);
    }
    if (!Arrays.equals(values, last)) {
      envelope.add(step, progress, values);
      last = last.length == 0 ? new double[values.length] : last;
      System.arraycopy(values, 0, last, 0, values.length);
      narrow(values);
      bytes.asFloatBuffer().put(narrowed);
      database.step(id, step, bytes.array());
    }
  }

  private void narrow(double[] values) {
    for (int i = 0; i < values.length; i++) {
      narrowed[i] = (float) values[i];
    }
  }

  /** Flushes the CSV file, and adds the arrays of the writer's state to a list. */
  void save(List<double[]> state) throws IOException {
    CsvFile csv = history;
    state.add(new double[] {csv == null ? 0 : csv.flush()});
    state.add(last);
    state.addAll(envelope.state());
  }

  Column firstColumn() {
    return field.columns().get(0);
  }

  List<Peak> finish(String analysis, Column progress) throws IOException, SQLException {
    close();
    if (last.length == 0) {
      return List.of();
    }
    if (history == null) {
      CsvFile.write(folder, new Table(field, last));
    }
    if (!field.keyNames().isEmpty()) {
      Table table = envelope.table(progress);
      CsvFile.write(folder, table);
      database.table(analysis, table);
    }
    return envelope.peaks();
  }

  @Override
  public void close() throws IOException {
    CsvFile csv = history;
    if (csv != null) {
      csv.close();
    }
  }
}
