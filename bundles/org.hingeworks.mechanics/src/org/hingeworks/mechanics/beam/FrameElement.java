package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.END;
import static org.hingeworks.mechanics.beam.Basic.SIZE;
import static org.hingeworks.mechanics.beam.Basic.T;
import static org.hingeworks.mechanics.beam.Basic.U;
import static org.hingeworks.mechanics.beam.Basic.WARP;
import static org.hingeworks.mechanics.beam.Basic.WI;
import static org.hingeworks.mechanics.beam.Basic.WJ;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.YJ;
import static org.hingeworks.mechanics.beam.Basic.ZI;
import static org.hingeworks.mechanics.beam.Basic.ZJ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.dense.Vectors;

/** One beam element: node motion, through rigid arms and a chord, into a law, and forces back. */
class FrameElement implements Element {
  private static final int[] UNWARPED = {
    0, 1, 2, 3, 4, 5, END, END + 1, END + 2, END + 3, END + 4, END + 5
  };

  private final ElementPosition segment;
  private final List<Freedom> freedoms = new ArrayList<>();

  /** For each freedom, its place in an array of both ends. */
  private final int[] slots;

  private final RigidOffset startArm;
  private final RigidOffset endArm;
  private final boolean hasArms;
  final CoordinateTransformation chord;
  final SeriesSystem law;
  final ElementSpan span;
  private final FrameResults results;

  /** The shear centre's offset from the centroid, over the length. */
  private final double eccentricityY;

  private final double eccentricityZ;

  /** The basic forces with the torque about the centroids, through which the chord runs. */
  private final double[] chordForces;

  private final boolean eccentric;

  private final double[] ends = new double[2 * END];
  private final double[] deformations = new double[SIZE];
  private StressFreeShape free = StressFreeShape.NONE;
  private final int startNode;
  private final int endNode;
  private final BucklingGuard guard;

  private final SpanWork spanWork = new SpanWork();

  /** At the last update: the deformations less the free ones, and the translations of the ends. */
  private final double[] strained = new double[SIZE];

  private final double[] translations = new double[6];

  private final double[] basicTangent = new double[SIZE * SIZE];
  private final double[] forceChange = new double[SIZE];

  FrameElement(ElementPosition segment, FrameProperties properties, List<SpanLoad> spanLoads) {
    this.segment = segment;
    Geometry geometry = properties.geometry();
    double length = segment.length();
    boolean turns = geometry.tilts();
    startArm = new RigidOffset(0, segment.startArm(), properties.axis(), turns);
    endArm = new RigidOffset(END, segment.endArm(), properties.axis(), turns);
    hasArms = segment.startArm().length() + segment.endArm().length() > 0;
    chord =
        geometry == Geometry.COROTATIONAL
            ? new CorotationalTransformation(segment.axes(), length)
            : new SmallRotationTransformation(segment.axes(), length, turns);
    ElasticBeam elastic = new ElasticBeam(properties.rigidities(), length, geometry);
    FibreLayout yielding = properties.yielding().within(length);
    FibreSections sections =
        new FibreSections(
            ElementSpan.isBent(segment, spanLoads) ? yielding.underSpanLoads() : yielding,
            length,
            elastic.size());
    Section section = properties.section();
    elastic.release(section.releaseStrain(0), section.releaseStrain(1), section.releaseStrain(2));
    eccentricityY = section.constants().shearCentre().y() / length;
    eccentricityZ = section.constants().shearCentre().z() / length;
    law =
        new SeriesSystem(
            elastic,
            sections,
            properties.ends().springs(segment, elastic),
            properties
                .ends()
                .compliance(segment, elastic, properties.rigidities(), properties.factors()),
            length);
    span = new ElementSpan(segment, properties, chord, law, spanLoads);
    eccentric = eccentricityY != 0 || eccentricityZ != 0;
    chordForces = eccentric ? new double[SIZE] : law.forces;
    startNode = segment.startNode();
    endNode = segment.endNode();
    results = new FrameResults(segment, properties, chord, law, span);
    guard = results.guard;

    int[] used = new int[2 * END];
    for (int end = 0; end < 2; end++) {
      int node = end == 0 ? segment.startNode() : segment.endNode();
      int before = freedoms.size();
      freedoms.addAll(Freedom.at(node, Direction.RIGID_MOTIONS));
      if (elastic.size() > WI && properties.ends().sharesWarping(segment, end)) {
        freedoms.add(new Freedom(node, Direction.WARP.word(), properties.axis()));
      }
      for (int i = before; i < freedoms.size(); i++) {
        used[i] = end * END + i - before;
      }
    }
    slots = freedoms.size() == UNWARPED.length ? UNWARPED : Arrays.copyOf(used, freedoms.size());
  }

  @Override
  public List<Freedom> freedoms() {
    return freedoms;
  }

  @Override
  public void scaleLoads(double[] factors) {
    span.scale(factors);
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    deform(trial);
    int round = 0;
    do {
      span.apply();
      if (!solve(strained, trial)) {
        return false;
      }
    } while (span.followAxialForce(++round));
    findEndForces();
    for (int i = 0; i < slots.length; i++) {
      forces[i] = ends[slots[i]];
    }
    return true;
  }

  /** Brings the law's forces up to date. A subclass puts hinges in series with the law here. */
  boolean solve(double[] v, Trial trial) {
    return law.update(v, trial.tolerance());
  }

  /** Gives the derivatives of those forces, in rows of eight. */
  void basicTangent(double[] k) {
    law.tangent(k);
  }

  private void deform(Trial trial) {
    double[] displacements = trial.displacements();
    ends[WARP] = 0;
    ends[END + WARP] = 0;
    for (int i = 0; i < slots.length; i++) {
      ends[slots[i]] = displacements[i];
    }
    double[] rotationI = trial.rotation(startNode);
    double[] rotationJ = trial.rotation(endNode);
    if (hasArms) {
      startArm.move(ends, rotationI);
      endArm.move(ends, rotationJ);
    }
    chord.deform(ends, rotationI, rotationJ, strained);
    completeDeformations(strained);
    free.subtractFrom(strained);
    if (span.loaded) {
      System.arraycopy(ends, 0, translations, 0, 3);
      System.arraycopy(ends, END, translations, 3, 3);
    }
  }

  private void findEndForces() {
    if (eccentric) {
      Vectors.copy(law.forces, chordForces);
      toCentroid(chordForces);
    }
    chord.forces(chordForces, ends);
    giveBimoments(law.forces);
    span.addReactions(ends);
    if (hasArms) {
      startArm.carry(ends, span.loads.zoneMoment(0));
      endArm.carry(ends, span.loads.zoneMoment(1));
    }
  }

  /** Moves the torque from the shear centre to the centroid. */
  private void toCentroid(double[] q) {
    q[T] += eccentricityY * (q[YI] + q[YJ]) + eccentricityZ * (q[ZI] + q[ZJ]);
  }

  /** Adds the warping, and measures the end rotations from the chord of the shear centres. */
  private void completeDeformations(double[] v) {
    for (int end = 0; end < 2 && eccentric; end++) {
      v[YI + end] += eccentricityY * v[T];
      v[ZI + end] += eccentricityZ * v[T];
    }
    v[WI] = ends[WARP];
    v[WJ] = ends[END + WARP];
  }

  private void giveBimoments(double[] q) {
    ends[WARP] = q[WI];
    ends[END + WARP] = q[WJ];
  }

  /** Follows a small motion of each freedom along the same path as {@link #update}. */
  @Override
  public void tangent(double[] stiffness) {
    basicTangent(basicTangent);
    for (int column = 0; column < slots.length; column++) {
      Arrays.fill(ends, 0);
      ends[slots[column]] = 1;
      varyDeformations();
      for (int i = 0; i < SIZE; i++) {
        forceChange[i] = Basic.rowProduct(basicTangent, i, deformations, 0);
      }
      toCentroid(forceChange);
      chord.varyForces(chordForces, forceChange, ends);
      AxialSpanLoad axialLoad = span.axialLoad;
      if (axialLoad != null) {
        axialLoad.varyShears(forceChange, ends);
      }
      giveBimoments(forceChange);
      if (hasArms) {
        startArm.varyCarried(ends);
        endArm.varyCarried(ends);
      }
      for (int row = 0; row < slots.length; row++) {
        stiffness[row * slots.length + column] = ends[slots[row]];
      }
    }
  }

  /** Turns a small motion of the nodes into a change of the deformations. */
  private void varyDeformations() {
    if (hasArms) {
      startArm.varyMotion(ends);
      endArm.varyMotion(ends);
    }
    chord.varyDeformations(ends, deformations);
    completeDeformations(deformations);
    AxialSpanLoad axialLoad = span.axialLoad;
    if (axialLoad != null) {
      axialLoad.varyDeformations(ends, deformations);
    }
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    law.linearise(unloads);
  }

  /** Finds the change of the basic forces that the tangent gives for a small motion. */
  private void varyForces(double[] motion) {
    Arrays.fill(ends, 0);
    for (int i = 0; i < slots.length; i++) {
      ends[slots[i]] = motion[i];
    }
    varyDeformations();
    basicTangent(basicTangent);
    Basic.multiply(basicTangent, SIZE, deformations, 0, forceChange, 0);
  }

  @Override
  public boolean linearStationForces(double[] motion, double[] values, int at) {
    varyForces(motion);
    results.linearStationForces(forceChange, values, at);
    return true;
  }

  @Override
  public void stress(Trial trial, double[] motion) {
    varyForces(motion);
    law.addForces(forceChange);
    findEndForces();
  }

  @Override
  public void impose(double[] strains) {
    free = free.own();
    free.impose(strains, segment.length());
  }

  @Override
  public void heat(Heat heat) {
    law.sections.heat(results.heat(heat));
  }

  @Override
  public boolean relax(Trial trial) {
    deform(trial);
    free = free.own();
    free.fit(strained);
    return true;
  }

  @Override
  public double storedEnergy() {
    return law.storedEnergy(strained);
  }

  @Override
  public double spanWork() {
    return spanWork.total() + law.sections.loadWork();
  }

  @Override
  public void commit() {
    if (span.loaded || free.isActive()) {
      spanWork.commit(law, free, span.loads, translations);
    } else {
      spanWork.rest(law.forces);
    }
    law.commit();
    guard.observe(law.forces[U] * results.hotFactor);
    span.commit();
  }

  @Override
  public boolean keepsHinges() {
    return law.isPlain();
  }

  @Override
  public void revert() {
    span.revert();
    law.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    span.transfer(stream);
    law.transfer(stream);
    free = free.transfer(stream);
    spanWork.transfer(stream);
    guard.transfer(stream);
  }

  @Override
  public double[] stations() {
    return results.stations();
  }

  @Override
  public void stationForces(double[] values, int at) {
    results.stationForces(values, at);
  }

  @Override
  public List<Hinge> hinges() {
    return results.hinges();
  }

  @Override
  public Optional<String> caution() {
    return results.caution().or(span::caution);
  }

  @Override
  public List<Readout> readouts() {
    return results.peaks();
  }

  @Override
  public boolean hasFractured() {
    return law.sections.hasFractured();
  }
}
