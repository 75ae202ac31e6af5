package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Units;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.results.Peak;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.checks.JointBalance;
import org.hingeworks.solver.linear.Linearisation;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.structure.Structure;

/**
 * Every result that is linear in a small motion, for combining over modes. Forces are those of the
 * linearisation that gave the modes. The results of all tables stand in one array, of which the
 * first three are the base forces.
 */
public final class ModalResponse {
  /** A mode's base shear may differ from its effective mass times Sa by this share. */
  private static final double TOLERANCE = 0.01;

  private final Structure structure;
  private final Balance balance;
  private final JointBalance joints;
  private final StoreyRecorder storeys;
  private final List<Recorder> recorders = new ArrayList<>();
  private final double[] unbalance;
  private final double[] start;
  private final double[] atRest;
  private final double[] leftAtRest;
  private final double[][] forcesAtRest;
  private final List<String> warnings = new ArrayList<>();

  /**
   * Prepares the results for a linearisation that is in force. A revert must follow the last use.
   */
  public ModalResponse(Linearisation linear) {
    structure = linear.structure();
    balance = new Balance(structure);
    joints = new JointBalance(structure);
    storeys = new StoreyRecorder(structure);
    unbalance = new double[structure.freedoms().size()];
    Field base = Schema.BASE.row(Schema.BASE.columns(structure.model().units()));
    recorders.add(Recorder.of(base, values -> Arrays.setAll(values, balance::baseForce)));
    recorders.add(storeys);
    recorders.add(storeys.ofColumns());
    recorders.addAll(Recorders.linear(structure, balance));
    recorders.addAll(LinearReadouts.of(structure));
    start = structure.values().trial.clone();
    structure.unbalance(unbalance);
    atRest = read();
    leftAtRest = joints.leftOver(unbalance);
    forcesAtRest =
        structure.elements().stream()
            .map(element -> element.forces().clone())
            .toArray(double[][]::new);
  }

  private double[] read() {
    balance.observe(unbalance);
    return recorders.stream().flatMapToDouble(recorder -> Arrays.stream(recorder.read())).toArray();
  }

  /** Returns all results for a unit of a mode, and checks them by statics. */
  public double[] of(Modes modes, int mode) {
    double[] change = modes.shape(mode).clone();
    double share =
        1e-9 * Math.min(1, structure.model().size()) / Math.abs(change[Vectors.largest(change)]);
    Vectors.scale(share, change);
    structure.respondLinearly(start, change);
    structure.unbalance(unbalance);
    double square = Math.pow(modes.circularFrequency(mode), 2);
    double[] masses = structure.inertia().masses();
    double inertia = 0;
    for (int i = 0; i < unbalance.length; i++) {
      double force = square * masses[i] * structure.constraints().expand(change, i);
      unbalance[i] += force;
      inertia += structure.freedoms().direction(i) < 3 ? Math.abs(force) / share : 0;
    }
    double[] values = read();
    Arrays.setAll(values, i -> (values[i] - atRest[i]) / share);
    if (warnings.isEmpty()) {
      checkBaseShear(modes, mode, values, inertia);
      checkJoints(mode, change);
    }
    return values;
  }

  /** Followers turn with the frame, and a ring's hoop stress holds its radial forces. */
  private void checkBaseShear(Modes modes, int mode, double[] values, double inertia) {
    PreparedModel model = structure.model();
    if (model.loads().stream().anyMatch(load -> !load.followers().isEmpty())
        || model.members().stream().anyMatch(member -> member.design().isRing())) {
      return;
    }
    for (int axis = 0; axis < 3; axis++) {
      double expected =
          Math.pow(modes.circularFrequency(mode), 2) * modes.participation(mode, axis);
      double error = Math.abs((axis < 2 ? values[axis] : -values[axis]) - expected) / inertia;
      if (error > TOLERANCE) {
        warnings.add(
            "The base force of mode "
                + (mode + 1)
                + " along "
                + Direction.TRANSLATIONS.get(axis).word()
                + " differs from its effective mass times Sa by "
                + Units.of("%").format(error)
                + " of its inertia forces. Do not rely on these forces; members that are far"
                + " stiffer than the rest are a common cause, so use rigid links for those.");
      }
    }
  }

  private void checkJoints(int mode, double[] motion) {
    double[] left = joints.leftOver(unbalance);
    Vectors.addScaled(-1, leftAtRest, left);
    double[] sizes =
        joints.sizes(
            element -> {
              double[] change = element.forces().clone();
              Vectors.addScaled(-1, forcesAtRest[element.index()], change);
              return change;
            });
    joints.allowForTurning(element -> forcesAtRest[element.index()], motion, sizes);
    joints
        .worst(left, sizes)
        .ifPresent(miss -> warnings.add(miss.describe(structure, "in mode " + (mode + 1))));
  }

  /** Returns what the checks of the modes have found. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the results of the state that was linearised. */
  public double[] atRest() {
    return atRest.clone();
  }

  /** Returns which results are displacements, rotations, drifts or strains, and no forces. */
  public BitSet motions() {
    BitSet motions = new BitSet();
    int at = 0;
    for (Recorder recorder : recorders) {
      List<Column> columns = recorder.field().columns();
      for (int i = 0; i < recorder.field().size(); i++) {
        Dimension dimension = columns.get(i % columns.size()).unit().dimension();
        motions.set(at++, dimension.isNone() || dimension.equals(Dimension.LENGTH));
      }
    }
    return motions;
  }

  /** Splits an array of peaks into tables. */
  public List<Table> tables(double[] peaks) {
    List<Table> tables = new ArrayList<>();
    int at = 0;
    for (Recorder recorder : recorders) {
      tables.add(
          new Table(recorder.field(), Arrays.copyOfRange(peaks, at, at + recorder.field().size())));
      at += recorder.field().size();
    }
    tables.set(1, storeys.withWorstOf(tables.get(1).values(), tables.get(2).values()));
    tables.removeIf(table -> table.field().size() == 0);
    return tables;
  }

  /** Returns the value of the largest size in each column of some tables. */
  public static List<Peak> peaksOf(List<Table> tables) {
    return tables.stream().flatMap(table -> Findings.peaksOf(table).stream()).toList();
  }

  /** Returns the lines on the storeys and their drifts. */
  public List<String> storeyFindings(List<Peak> peaks) {
    return Findings.ofStoreys(structure, peaks);
  }

  /** Judges some tables by the model's limits. Returns the verdicts, and adds a line for each. */
  public List<Table> judge(List<Table> tables, List<String> findings) {
    Assessment assessment = new Assessment(structure, tables.stream().map(Table::field).toList());
    assessment.observe(
        0,
        0,
        tables.stream().map(Table::values).toArray(double[][]::new),
        new double[assessment.field().size()]);
    List<Table> verdicts = assessment.finish(Optional.empty(), OptionalDouble.empty(), findings);
    for (String name : assessment.unjudged()) {
      findings.add("limit " + name + ": not judged, as a spectrum does not give that result");
    }
    return verdicts;
  }
}
