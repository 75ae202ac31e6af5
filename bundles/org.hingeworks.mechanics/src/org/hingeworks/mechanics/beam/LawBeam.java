package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A beam element round a {@link BasicLaw}. Span loads go to its ends by the lever rule, and turn
 * those as they would turn the ends of the elastic beam.
 */
final class LawBeam implements Element {
  private static final int RIGID = BasicLaw.SIZE;
  private final ElementPosition segment;
  private final Section section;
  private final BasicLaw law;
  private final CoordinateTransformation chord;
  private final RigidOffset[] arms = new RigidOffset[2];
  private final SpanLoadEffects loads;
  private final SpanMoments moments;
  private final FrameProperties properties;
  private final Optional<SpanGuard> guard;

  /** Those of the start, the law's own, and those of the end. */
  private final List<Freedom> freedoms = new ArrayList<>();

  private final int own;
  private final double[] ends = new double[2 * Basic.END];
  private final double[] v;
  private final double[] q;
  private final double[] dv;
  private final double[] dq;
  private final double[] k;
  private final double[] spread;

  /**
   * The translations of the ends and the rotations by the loads, then the forces that work on
   * those: in the trial, and as committed.
   */
  private final double[] carried = new double[4 * RIGID];

  private final double[] committed = new double[4 * RIGID];
  private final double[] loadRotations = new double[RIGID];
  private double spanWork;

  /** Whether a linear analysis has settled the law since the last update, and how. */
  private boolean linearised;

  private boolean unloads;
  private Heat heat = Heat.NONE;

  LawBeam(
      ElementPosition segment, FrameProperties properties, List<SpanLoad> spanLoads, BasicLaw law) {
    this.segment = segment;
    this.law = law;
    section = properties.section();
    boolean turns = properties.geometry().tilts();
    chord =
        properties.geometry() == Geometry.COROTATIONAL
            ? new CorotationalTransformation(segment.axes(), segment.length())
            : new SmallRotationTransformation(segment.axes(), segment.length(), turns);
    arms[0] = new RigidOffset(0, segment.startArm(), properties.axis(), turns);
    arms[1] = new RigidOffset(Basic.END, segment.endArm(), properties.axis(), turns);
    loads = new SpanLoadEffects(segment, properties.rigidities(), IntegrationRule.NONE, spanLoads);
    this.properties = properties;
    moments = new SpanMoments(segment, properties, chord, spanLoads);
    guard = SpanGuard.of(section, moments, new double[] {0, 1}, "Give it more divisions");
    freedoms.addAll(Freedom.at(segment.startNode(), Direction.RIGID_MOTIONS));
    for (Freedom freedom : law.freedoms()) {
      freedoms.add(
          new Freedom(
              freedom.node() == 0 ? segment.startNode() : segment.endNode(),
              freedom.name(),
              freedom.line()));
    }
    freedoms.addAll(Freedom.at(segment.endNode(), Direction.RIGID_MOTIONS));
    own = law.freedoms().size();
    v = new double[RIGID + own];
    q = v.clone();
    dv = v.clone();
    dq = v.clone();
    k = new double[v.length * v.length];
    spread = new double[freedoms.size()];
  }

  @Override
  public List<Freedom> freedoms() {
    return freedoms;
  }

  @Override
  public void scaleLoads(double[] factors) {
    loads.scale(factors);
    moments.scale(factors);
  }

  private void split(double[] motion, double[] deformations) {
    System.arraycopy(motion, 0, ends, 0, RIGID);
    System.arraycopy(motion, RIGID, deformations, RIGID, own);
    System.arraycopy(motion, RIGID + own, ends, Basic.END, RIGID);
  }

  private void join(double[] basicForces, double[] forces) {
    System.arraycopy(ends, 0, forces, 0, RIGID);
    System.arraycopy(basicForces, RIGID, forces, RIGID, own);
    System.arraycopy(ends, Basic.END, forces, RIGID + own, RIGID);
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    linearised = false;
    split(trial.displacements(), v);
    double[] start = trial.rotation(segment.startNode());
    double[] end = trial.rotation(segment.endNode());
    arms[0].move(ends, start);
    arms[1].move(ends, end);
    noteEnds(0);
    chord.deform(ends, start, end, v);
    if (!loads.isEmpty()) {
      loads.endRotations(chord, loadRotations);
      Arrays.setAll(v, i -> i < RIGID ? v[i] - loadRotations[i] : v[i]);
    }
    if (!law.respond(v, q)) {
      return false;
    }
    Vectors.copy(loadRotations, carried, RIGID);
    System.arraycopy(q, 0, carried, 3 * RIGID, RIGID);
    Arrays.fill(ends, 0);
    loads.addReactions(ends);
    noteEnds(2 * RIGID);
    findEndForces();
    join(q, forces);
    return true;
  }

  private void noteEnds(int at) {
    System.arraycopy(ends, 0, carried, at, 3);
    System.arraycopy(ends, Basic.END, carried, at + 3, 3);
  }

  private void findEndForces() {
    chord.forces(q, ends);
    loads.addReactions(ends);
    arms[0].carry(ends, loads.zoneMoment(0));
    arms[1].carry(ends, loads.zoneMoment(1));
  }

  private void vary(double[] motion) {
    split(motion, dv);
    arms[0].varyMotion(ends);
    arms[1].varyMotion(ends);
    chord.varyDeformations(ends, dv);
  }

  @Override
  public void tangent(double[] stiffness) {
    findSlopes();
    for (int column = 0; column < spread.length; column++) {
      Arrays.fill(spread, 0);
      spread[column] = 1;
      vary(spread);
      varyForces();
      chord.varyForces(q, dq, ends);
      arms[0].varyCarried(ends);
      arms[1].varyCarried(ends);
      join(dq, spread);
      for (int row = 0; row < spread.length; row++) {
        stiffness[row * spread.length + column] = spread[row];
      }
    }
  }

  /** A linear analysis solves with the symmetric part of the slopes, so its forces use that too. */
  private void findSlopes() {
    law.tangent(k);
    for (int i = 0; i < v.length && linearised; i++) {
      for (int j = 0; j < i; j++) {
        k[i * v.length + j] = (k[i * v.length + j] + k[j * v.length + i]) / 2;
        k[j * v.length + i] = k[i * v.length + j];
      }
    }
  }

  /** Turns the change of the deformations into that of the forces, by the last tangent. */
  private void varyForces() {
    for (int i = 0; i < dq.length; i++) {
      dq[i] = 0;
      for (int j = 0; j < dv.length; j++) {
        dq[i] += k[i * dv.length + j] * dv[j];
      }
    }
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    law.linearise(unloads);
    linearised = true;
    this.unloads = unloads;
  }

  @Override
  public boolean linearStationForces(double[] motion, double[] values, int at) {
    findSlopes();
    vary(motion);
    varyForces();
    endForces(dq, values, at);
    return true;
  }

  /** The law's own tangent may follow its axial force, so it is asked again. */
  @Override
  public void stress(Trial trial, double[] motion) {
    findSlopes();
    vary(motion);
    varyForces();
    Vectors.addScaled(1, dq, q);
    Vectors.addScaled(1, v, dv);
    law.respond(dv, dq);
    if (linearised) {
      law.linearise(unloads);
    }
    findEndForces();
  }

  @Override
  public void heat(Heat newHeat) {
    heat = newHeat;
    law.heat(heat);
  }

  @Override
  public void commit() {
    law.commit();
    for (int i = 0; i < 2 * RIGID; i++) {
      spanWork -=
          (carried[2 * RIGID + i] + committed[2 * RIGID + i]) / 2 * (carried[i] - committed[i]);
    }
    guard.ifPresent(own -> own.observe(q));
    Vectors.copy(carried, committed);
  }

  @Override
  public void revert() {
    law.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    law.transfer(stream);
    stream.transfer(committed);
    guard.ifPresent(own -> own.transfer(stream));
    spanWork = stream.transfer(spanWork);
  }

  @Override
  public double storedEnergy() {
    return law.storedEnergy();
  }

  @Override
  public double spanWork() {
    return spanWork;
  }

  @Override
  public double[] stations() {
    return new double[] {segment.from(), segment.to()};
  }

  @Override
  public void stationForces(double[] values, int first) {
    endForces(q, values, first);
    for (int end = 0, at = first; end < 2 && !loads.isEmpty(); end++, at += STATION_VALUES) {
      Vec3 shear = loads.shear(2 * end);
      values[at] += shear.dot(chord.ex);
      values[at + 1] += shear.dot(chord.ey);
      values[at + 2] += shear.dot(chord.ez);
    }
  }

  private void endForces(double[] basic, double[] values, int first) {
    for (int end = 0, at = first; end < 2; end++, at += STATION_VALUES) {
      values[at] = basic[Basic.U];
      values[at + 1] = -(basic[Basic.ZI] + basic[Basic.ZJ]) / chord.length;
      values[at + 2] = (basic[Basic.YI] + basic[Basic.YJ]) / chord.length;
      values[at + 3] = basic[Basic.T];
      values[at + 4] = (2 * end - 1) * basic[Basic.YI + end];
      values[at + 5] = (2 * end - 1) * basic[Basic.ZI + end];
    }
  }

  @Override
  public List<Hinge> hinges() {
    return List.of(
        new End(segment.first() ? "start" : "span", segment.from(), law, 0),
        new End(segment.last() ? "end" : "span", segment.to(), law, 1));
  }

  @Override
  public List<Readout> readouts() {
    return Stream.concat(
            law.readouts().stream(), SpanPeaks.of(segment, properties, moments, q).stream())
        .toList();
  }

  @Override
  public Optional<String> caution() {
    return HeatedMaterial.isExceeded(section, heat)
        ? Optional.of(FrameResults.TOO_HOT)
        : guard.flatMap(SpanGuard::caution);
  }

  private record End(String place, double distance, BasicLaw law, int end) implements Hinge {
    @Override
    public double yieldedShare() {
      return law.yieldedShare(end);
    }

    @Override
    public double plastic(int component) {
      return law.plastic(end, component);
    }
  }
}
