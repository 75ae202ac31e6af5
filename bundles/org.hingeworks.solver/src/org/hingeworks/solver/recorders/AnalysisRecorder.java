package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.results.Column;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Field;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.Peak;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Sink;
import org.hingeworks.results.Table;
import org.hingeworks.solver.algorithm.Counters;
import org.hingeworks.solver.checks.CutCheck;
import org.hingeworks.solver.checks.JointCheck;
import org.hingeworks.solver.checks.RangeChecks;
import org.hingeworks.solver.checks.RecordedFields;
import org.hingeworks.solver.checks.StepCheck;
import org.hingeworks.solver.stepping.Removals;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/** Sends the steps of one analysis to the run folder. */
public final class AnalysisRecorder implements Stateful {
  private static final Counters.Item[] COUNTED = Counters.Item.values();

  private final Stepper stepper;
  private final String analysis;
  private final Sink writer;
  private final Balance balance;
  private final Energies energies;
  private final StoreyRecorder storeys;
  private final Recorder hinges;
  private final List<Recorder> recorders = new ArrayList<>();
  private final Field curve;
  private final YieldOrder yieldOrder;
  private final Assessment assessment;
  private final List<StepCheck> checks = new ArrayList<>();
  private final JointCheck jointCheck;
  private final Extremes extremes;
  private final boolean hasTarget;
  private final double[] counted = new double[COUNTED.length];

  /** Arrays for the values of a step, which the writer has handed back. */
  private final Queue<double[][]> spare = new ConcurrentLinkedQueue<>();

  private final ElementRecorder[] byElement;
  private final double[][] elementValues;
  private final IntConsumer readElement = this::readElement;
  private double[] storeyValues = {};
  private double progress;
  private int step = -1;

  /**
   * Starts the records. The first of the analysis's own columns of its curve is the path's
   * parameter.
   *
   * @param hasTarget whether limits will also be judged at a point that is known only at the end
   */
  public AnalysisRecorder(
      Stepper stepper, String analysis, Columns own, Sink writer, boolean hasTarget) {
    this.hasTarget = hasTarget;
    this.stepper = stepper;
    this.analysis = analysis;
    this.writer = writer;
    Structure structure = stepper.context().structure();
    structure.evaluate();
    balance = new Balance(structure);
    energies = new Energies(structure, stepper.context().work());
    storeys = new StoreyRecorder(structure);
    hinges = new HingeRecorder(Schema.HINGES, structure, structure.elements());
    curve = Schema.CURVE.row(Recorders.withBase(own, storeys));
    yieldOrder = new YieldOrder(hinges.field(), curve.columns().get(0), structure.model());
    recorders.add(storeys);
    recorders.add(storeys.ofColumns());
    recorders.addAll(Recorders.linear(structure, balance));
    recorders.add(hinges);
    if (stepper.isDynamic()) {
      recorders.add(Recorders.accelerations(structure));
      if (!structure.model().watched().cuts().isEmpty()) {
        recorders.add(CutRecorder.ofDamping(structure, stepper.dashpots()));
      }
    }
    recorders.addAll(Recorders.watched(structure, stepper.isDynamic()));
    recorders.addAll(Recorders.named(structure));
    recorders.addAll(energies.recorders());
    Columns log = new Columns(structure.model().units());
    Stream.of(COUNTED).forEach(item -> log.add(Column.plain(item.word())));
    recorders.add(Recorder.of(Schema.LOG.row(log), this::readLog));
    recorders.removeIf(recorder -> recorder.field().size() == 0);
    byElement =
        recorders.stream()
            .filter(ElementRecorder.class::isInstance)
            .toArray(ElementRecorder[]::new);
    elementValues = new double[byElement.length][];
    List<Field> fields = new ArrayList<>(List.of(curve));
    recorders.forEach(recorder -> fields.add(recorder.field()));
    assessment = new Assessment(structure, fields);
    if (assessment.field().size() > 0) {
      // The assessment fills it, once all the others have been read.
      recorders.add(Recorder.of(assessment.field(), values -> {}));
      fields.add(assessment.field());
    }
    RecordedFields recorded = new RecordedFields(fields);
    extremes = new Extremes(structure, recorded);
    jointCheck = new JointCheck(structure, stepper.unbalance());
    checks.add(jointCheck);
    checks.add(new CutCheck(structure, recorded, balance::external));
    checks.addAll(RangeChecks.of(structure, recorded));
    writer.begin(analysis, fields);
  }

  private void readLog(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = stepper.context().counters().of(COUNTED[i]) - counted[i];
      counted[i] += values[i];
    }
  }

  /** Returns words such as "time 2.4 s". */
  public static String describe(Column column, double value) {
    return column.name().replace('_', ' ') + " " + column.unit().format(value);
  }

  /** Returns words such as "time 2.4 s" for a value of the path's parameter. */
  public String describe(double position) {
    return describe(curve.columns().get(0), position);
  }

  /** Returns words such as "at time 2.4 s" for the last step. */
  public String where() {
    return "at " + describe(progress);
  }

  /** Records the committed state as the next step, and returns its row of the curve. */
  public double[] record(double[] own) {
    step++;
    progress = own[0];
    balance.observe(stepper.unbalance());
    double[][] values = freeArrays();
    double[] row = Arrays.copyOf(own, curve.size());
    for (int i = 0; own.length + i < row.length; i++) {
      row[own.length + i] = i < 3 ? balance.baseForce(i) : storeys.roof(i - 3);
    }
    values[0] = row;
    for (int i = 0, k = 0; k < byElement.length; i++) {
      if (recorders.get(i) == byElement[k]) {
        elementValues[k++] = values[i + 1];
      }
    }
    Structure structure = stepper.context().structure();
    structure.workers().run(structure.elements().size(), readElement);
    for (int i = 0; i < recorders.size(); i++) {
      read(recorders.get(i), values[i + 1]);
    }
    assessment.observe(step, progress, values, values[values.length - 1]);
    if (hasTarget) {
      assessment.remember(progress);
    }
    extremes.observe(values);
    for (StepCheck check : checks) {
      check.observe(progress, values);
    }
    writer.step(step, values, spare);
    return row;
  }

  private double[][] freeArrays() {
    double[][] values = spare.poll();
    if (values == null) {
      values = new double[1 + recorders.size()][];
      for (int i = 0; i < recorders.size(); i++) {
        values[i + 1] = new double[recorders.get(i).field().size()];
      }
    }
    return values;
  }

  private void readElement(int element) {
    energies.measure(element);
    for (int k = 0; k < byElement.length; k++) {
      if (element < byElement[k].elements()) {
        byElement[k].read(element, elementValues[k]);
      }
    }
  }

  private void read(Recorder recorder, double[] values) {
    if (!(recorder instanceof ElementRecorder)) {
      Arrays.fill(values, 0);
      recorder.read(values);
    }
    storeyValues = recorder == storeys ? values : storeyValues;
    if (recorder == hinges) {
      yieldOrder.observe(step, progress, values);
    }
  }

  public Field curve() {
    return curve;
  }

  /** Returns the number of the last step. The state at the start is step 0. */
  public int steps() {
    return step;
  }

  /** Returns a storey that has drifted beyond a limit at the last step. */
  public Optional<String> storeyBeyond(double drift) {
    return storeys.beyond(drift, storeyValues);
  }

  public Outcome.Effort effort() {
    Counters counters = stepper.context().counters();
    return new Outcome.Effort(
        step,
        counters.of(Counters.Item.ITERATIONS),
        counters.of(Counters.Item.FACTORIZATIONS),
        counters.of(Counters.Item.CUTS),
        balance.error(),
        energies.error(),
        0);
  }

  /** Returns whether any place has yielded, in this analysis or before it. */
  public boolean hasYielded() {
    return yieldOrder.hasYielded();
  }

  /**
   * Finishes the files. Returns the peaks, and adds the lines of the closing summary.
   *
   * @param target the value of the path's parameter at which limits are judged too, if any
   * @param whole whether the structure is still in the state of the last step
   */
  public List<Peak> finish(List<String> findings, OptionalDouble target, boolean whole) {
    if (whole) {
      jointCheck.finish();
    }
    boolean canYield = !hinges.field().rows().isEmpty();
    if (canYield) {
      writer.table(analysis, yieldOrder.table());
    }
    writer.table(analysis, energies.byMember());
    List<Removals.Fracture> fractures = stepper.removals().fractures();
    if (!fractures.isEmpty()) {
      Table.Builder table =
          Schema.FRACTURES.table(
              new Columns(stepper.context().structure().model().units())
                  .add(curve.columns().get(0)));
      fractures.forEach(
          fracture -> table.add(List.of(fracture.member().name()), fracture.position()));
      writer.table(analysis, table.build());
    }
    ModelTables.absent(stepper.context().structure())
        .ifPresent(table -> writer.table(analysis, table));
    List<String> verdicts = new ArrayList<>();
    assessment
        .finish(Optional.of(curve.columns().get(0)), target, verdicts)
        .forEach(table -> writer.table(analysis, table));
    List<Peak> peaks = writer.end(analysis);
    findings.addAll(Findings.of(stepper.context().structure(), peaks, extremes));
    if (canYield) {
      findings.add(yieldOrder.finding());
    }
    findings.addAll(verdicts);
    return peaks;
  }

  /** Returns what the checks of the recorded steps have found. */
  public List<String> warnings() {
    return checks.stream().flatMap(check -> check.warnings(this::describe).stream()).toList();
  }

  /** Saves or restores the records. The structure must have been restored already. */
  @Override
  public void transfer(StateStream stream) {
    step = (int) stream.transfer(step);
    progress = stream.transfer(progress);
    stream.transfer(counted);
    Stream.of(balance, energies, yieldOrder, assessment, extremes)
        .forEach(part -> part.transfer(stream));
    checks.forEach(check -> check.transfer(stream));
    stepper.context().structure().evaluate();
  }
}
