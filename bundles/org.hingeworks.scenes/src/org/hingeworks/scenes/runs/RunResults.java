package org.hingeworks.scenes.runs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Unit;
import org.hingeworks.results.Column;
import org.hingeworks.results.RunReader;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.api.Results;

/** The results of one analysis of a saved run. What was read last is kept. */
public final class RunResults implements Results {
  private static final int MAX_HISTORIES = 64;
  private final SavedRun run;
  private final RunReader reader;
  private final String analysis;
  private final int lastStep;
  private final List<String> fields;
  private final Map<String, RunReader.Stored> stored = new HashMap<>();
  private final Map<String, Map.Entry<Integer, double[]>> lastRead = new HashMap<>();
  private final Map<String, double[][]> histories = new HashMap<>();

  RunResults(SavedRun run, RunReader reader, String analysis) {
    this.run = run;
    this.reader = reader;
    this.analysis = analysis;
    lastStep = reader.lastStep(analysis);
    fields = reader.fieldNames(analysis);
  }

  public SavedRun run() {
    return run;
  }

  public SavedRun.Ending ending() {
    return run.endings().stream()
        .filter(ending -> ending.name().equals(analysis))
        .findFirst()
        .orElseThrow();
  }

  @Override
  public String analysis() {
    return analysis;
  }

  @Override
  public int lastStep() {
    return lastStep;
  }

  @Override
  public List<String> fields() {
    return fields;
  }

  public boolean has(String field) {
    return fields.contains(field);
  }

  private RunReader.Stored stored(String field) {
    synchronized (reader) {
      return stored.computeIfAbsent(
          field,
          name ->
              reader
                  .find(analysis, name)
                  .orElseThrow(() -> lacking(analysis + " has no field ", name, fields)));
    }
  }

  @Override
  public boolean hasSteps(String field) {
    return stored(field).hasSteps();
  }

  @Override
  public List<String> keyNames(String field) {
    return stored(field).field().keyNames();
  }

  @Override
  public List<List<String>> rows(String field) {
    return stored(field).field().rows();
  }

  /** Returns the distance along its member of each row of a field whose rows are such places. */
  public double[] distances(String field) {
    return stored(field).field().distances();
  }

  /** Returns the names of the nodes that lie inside members. */
  public Set<String> innerNodes() {
    synchronized (reader) {
      return reader.innerNodes();
    }
  }

  /** Returns the nodes in turn round each surface, by its name. */
  public Map<String, List<String>> outlines() {
    synchronized (reader) {
      return reader.outlines();
    }
  }

  @Override
  public List<String> columns(String field) {
    return stored(field).field().columns().stream().map(Column::name).toList();
  }

  @Override
  public Unit unit(String field, String column) {
    return stored(field).field().columns().get(indexOf(field, column)).unit();
  }

  private int indexOf(String field, String column) {
    int index = columns(field).indexOf(column);
    if (index < 0) {
      throw lacking(field + " has no column ", column, columns(field));
    }
    return index;
  }

  private static NoSuchElementException lacking(String lead, String name, List<String> known) {
    return new NoSuchElementException(lead + name + "." + Words.hint(name, known));
  }

  private static void requireWithin(String what, int index, int last, String owner) {
    if (index > last || index < 0) {
      throw new NoSuchElementException(
          owner + " has no " + what + " " + index + ". They run from 0 to " + last + ".");
    }
  }

  private double[] read(String field, int step) {
    synchronized (reader) {
      Map.Entry<Integer, double[]> last = lastRead.get(field);
      if (last == null || last.getKey() != step) {
        last = Map.entry(step, stored(field).at(step));
        lastRead.put(field, last);
      }
      return last.getValue();
    }
  }

  @Override
  public double[] values(String field, String column, int step) {
    if (hasSteps(field)) {
      requireWithin("step", step, lastStep, analysis);
    }
    double[] all = read(field, Math.max(0, step));
    int width = columns(field).size();
    int index = indexOf(field, column);
    double[] values = new double[all.length / width];
    Arrays.setAll(values, row -> all[row * width + index]);
    return values;
  }

  /** Returns the values of a declared variable of one column. */
  public double[] values(Schema field, Variable variable, int step) {
    return values(field.id(), variable.id(), step);
  }

  /** Returns the three columns of a variable as a vector for each row. */
  public List<Vector3> vectors(String field, Variable variable, int step) {
    double[] x = values(field, variable.along("x"), step);
    double[] y = values(field, variable.along("y"), step);
    double[] z = values(field, variable.along("z"), step);
    return IntStream.range(0, x.length)
        .mapToObj(row -> new Vector3(x[row], y[row], z[row]))
        .toList();
  }

  @Override
  public double[] history(String field, int row, String column) {
    requireWithin("row", row, rows(field).size() - 1, field);
    int width = columns(field).size();
    return derived(
        field + " " + row, field, all -> Arrays.copyOfRange(all, row * width, (row + 1) * width))[
        indexOf(field, column)]
        .clone();
  }

  /**
   * Returns the histories of values that follow from a field, and keeps them under a name.
   *
   * @param derive takes the field's values by rows
   */
  public double[][] derived(String name, String field, UnaryOperator<double[]> derive) {
    synchronized (histories) {
      if (histories.size() > MAX_HISTORIES) {
        histories.clear();
      }
      return histories.computeIfAbsent(
          name,
          key -> {
            List<double[]> steps =
                IntStream.rangeClosed(0, Math.max(0, lastStep))
                    .mapToObj(step -> derive.apply(read(field, step)))
                    .toList();
            double[][] series = new double[steps.get(0).length][];
            Arrays.setAll(series, i -> steps.stream().mapToDouble(values -> values[i]).toArray());
            return series;
          });
    }
  }

  /** Returns words such as "step 12 of 400, time 0.08 s". */
  public String describe(int step) {
    String first = columns(Quantity.CURVE).get(0);
    return "step "
        + step
        + " of "
        + lastStep
        + ", "
        + first.replace('_', ' ')
        + " "
        + unit(Quantity.CURVE, first).format(values(Quantity.CURVE, first, step)[0]);
  }

  /** Returns words such as "portal-2 Push (bay=6 m)". */
  public String label() {
    return run.name()
        + " "
        + analysis
        + (run.settings().isEmpty() ? "" : " (" + String.join(", ", run.settings()) + ")");
  }
}
