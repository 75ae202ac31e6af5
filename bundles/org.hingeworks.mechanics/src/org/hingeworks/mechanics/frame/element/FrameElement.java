package org.hingeworks.mechanics.frame.element;

import static org.hingeworks.mechanics.frame.basic.Basic.END;
import static org.hingeworks.mechanics.frame.basic.Basic.SIZE;
import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.WARP;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.WJ;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.body.BeamBody;
import org.hingeworks.mechanics.frame.body.CustomBody;
import org.hingeworks.mechanics.frame.body.ElasticBeam;
import org.hingeworks.mechanics.frame.sections.FibreLayout;
import org.hingeworks.mechanics.frame.sections.FibreSections;
import org.hingeworks.mechanics.frame.state.InitialForces;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.mechanics.frame.transformation.CorotationalTransformation;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.frame.transformation.RigidOffset;
import org.hingeworks.mechanics.frame.transformation.SmallRotationTransformation;
import org.hingeworks.mechanics.frame.transformation.ZeroTrial;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The one frame element. Rigid offsets and a coordinate transformation turn the motion of its nodes
 * into basic deformations. Its formulation, in series with its releases and connections, turns
 * those and its span loads into basic forces, which go back the same way.
 */
public final class FrameElement
    implements FiniteElement,
        Capability.Stations,
        Capability.SpanLoads,
        Capability.ImposedStrain,
        Capability.Heating,
        Capability.Relaxation,
        Capability.Linearisation,
        Capability.Energy,
        Capability.Yielding,
        Capability.Fracture,
        Capability.CommonColumn,
        Capability.Reporting {
  private static final int[] UNWARPED = {
    0, 1, 2, 3, 4, 5, END, END + 1, END + 2, END + 3, END + 4, END + 5
  };

  private final ElementPosition position;
  private final List<Freedom> freedoms = new ArrayList<>();

  /** For each freedom, its place in an array of both ends, which the body's own freedoms follow. */
  private final int[] slots;

  private final RigidOffset startArm;
  private final RigidOffset endArm;
  private final boolean hasArms;
  private final CoordinateTransformation transformation;
  private final SeriesSystem series;
  private final ElementSpan span;
  private final @Nullable CustomBody custom;
  private final @Nullable ConcentratedHinges hinges;
  private @Nullable InitialState preload;
  private final FrameResults results;

  /** The shear centre's offset from the centroid, over the length. */
  private final double eccentricityY;

  private final double eccentricityZ;

  /** The basic forces with the torque about the centroids, through which the chord runs. */
  private final double[] chordForces;

  private final boolean eccentric;

  private final double[] ends;
  private final double[] deformations = new double[SIZE];
  private StressFreeShape free = StressFreeShape.NONE;
  private final int startNode;
  private final int endNode;

  private final SpanWork spanWork = new SpanWork();

  /** At the last update: the deformations less the free ones, and the translations of the ends. */
  private final double[] strained = new double[SIZE];

  private final double[] translations = new double[6];

  private final double[] basicTangent = new double[SIZE * SIZE];
  private final double[] forceChange = new double[SIZE];

  /** Makes one element, with the hinges of the layout and the formulation's body. */
  public FrameElement(
      FrameProperties properties,
      HingeLayout layout,
      Formulation formulation,
      List<SpanLoad> spanLoads) {
    Optional<BasicSystem> system = formulation.systems().map(maker -> maker.apply(layout));
    ElementPosition position = layout.position;
    this.position = position;
    Geometry geometry = properties.geometry();
    double length = position.length();
    boolean turns = geometry.tilts();
    startArm = new RigidOffset(0, position.startArm(), properties.axis(), turns);
    endArm = new RigidOffset(END, position.endArm(), properties.axis(), turns);
    hasArms = position.startArm().length() + position.endArm().length() > 0;
    transformation =
        geometry == Geometry.COROTATIONAL
            ? new CorotationalTransformation(position.axes(), length)
            : new SmallRotationTransformation(position.axes(), length, turns);
    ElasticBeam elastic = new ElasticBeam(properties.rigidities(), length, geometry);
    FibreLayout fibreLayout = properties.fibreLayout().within(length);
    FibreSections sections =
        new FibreSections(
            ElementSpan.isBent(position, spanLoads) ? fibreLayout.underSpanLoads() : fibreLayout,
            length,
            elastic.size());
    Section section = properties.section();
    elastic.release(section.releaseStrain(0), section.releaseStrain(1), section.releaseStrain(2));
    eccentricityY = properties.shearCentre().y() / length;
    eccentricityZ = properties.shearCentre().z() / length;
    BeamBody body =
        system.isPresent()
            ? new CustomBody(
                system.get(),
                elastic,
                properties.ends().released(position),
                formulation.has(Formulation.Trait.PLANE))
            : elastic;
    custom = body instanceof CustomBody own ? own : null;
    series =
        new SeriesSystem(
            elastic,
            body,
            sections,
            properties.ends().springs(position, elastic),
            properties
                .ends()
                .compliance(position, elastic, properties.rigidities(), properties.factors()),
            length);
    span = new ElementSpan(position, properties, transformation, series, spanLoads);
    hinges =
        layout.hinges.isEmpty()
            ? null
            : new ConcentratedHinges(position, properties, spanLoads, layout, span);
    eccentric = eccentricityY != 0 || eccentricityZ != 0;
    chordForces = eccentric ? new double[SIZE] : series.forces;
    startNode = position.startNode();
    endNode = position.endNode();
    results = new FrameResults(position, properties, span);
    List<Freedom> own = system.map(BasicSystem::freedoms).orElse(List.of());
    ends = new double[2 * END + own.size()];
    slots = claimFreedoms(properties, own);
  }

  /** Lists the freedoms of the start, the body's own and those of the end. Returns their slots. */
  private int[] claimFreedoms(FrameProperties properties, List<Freedom> own) {
    IntStream.Builder used = IntStream.builder();
    for (int end = 0; end < 2; end++) {
      for (int i = 0; i < end * own.size(); i++) {
        Freedom freedom = own.get(i);
        freedoms.add(
            new Freedom(freedom.node() == 0 ? startNode : endNode, freedom.name(), freedom.line()));
        used.add(2 * END + i);
      }
      int node = end == 0 ? startNode : endNode;
      freedoms.addAll(Freedom.at(node, Direction.RIGID_MOTIONS));
      IntStream.range(end * END, end * END + WARP).forEach(used);
      if (series.elastic.size() > WI && properties.ends().sharesWarping(position, end)) {
        freedoms.add(new Freedom(node, Direction.WARP.word(), properties.axis()));
        used.add(end * END + WARP);
      }
    }
    return freedoms.size() == UNWARPED.length ? UNWARPED : used.build().toArray();
  }

  /** Gives the new element its initial forces. Throws an input error if it cannot have them. */
  public void preload(InitialForces initial, ElementSite site) {
    var own = new InitialState(initial.deformations(initial.of(site), series), slots.length);
    preload = own;
    double[] forces = new double[slots.length];
    boolean sound = update(new ZeroTrial(new double[slots.length]), forces);
    commit();
    if (!sound || hinges().stream().anyMatch(hinge -> hinge.yieldedShare() > 0)) {
      throw initial.refusal();
    }
    own.hold(forces, storedEnergy());
  }

  /** Returns whether the element deforms in shear. */
  public boolean deformsInShear() {
    return results.deformsInShear();
  }

  @Override
  public List<Freedom> freedoms() {
    return freedoms;
  }

  @Override
  public void scaleLoads(double[] factors) {
    span.scale(factors);
    ConcentratedHinges hinged = hinges;
    if (hinged != null) {
      hinged.scaleLoads(factors);
    }
  }

  @Override
  public void pool(double force) {
    ConcentratedHinges hinged = hinges;
    if (hinged != null) {
      hinged.pool(force);
    }
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    deform(trial);
    InitialState initial = preload;
    if (initial != null) {
      initial.addTo(strained);
    }
    if (!solve(trial)) {
      return false;
    }
    findEndForces();
    for (int i = 0; i < slots.length; i++) {
      forces[i] = ends[slots[i]];
    }
    if (initial != null) {
      initial.release(trial, forces);
    }
    return true;
  }

  /** Brings the basic forces up to date with the deformations. Returns false if that fails. */
  private boolean solve(Trial trial) {
    CustomBody body = custom;
    if (body != null) {
      System.arraycopy(ends, 2 * END, body.ownMotion, 0, body.ownMotion.length);
      body.system().elapse(trial.elapsed());
    }
    ConcentratedHinges hinged = hinges;
    int round = 0;
    do {
      span.apply();
      if (!(hinged == null
          ? series.update(strained, trial.tolerance())
          : hinged.solve(strained, trial))) {
        return false;
      }
    } while (span.followAxialForce(++round));
    if (body != null) {
      Vectors.copy(body.ownForces, ends, 2 * END);
    }
    return true;
  }

  /** Finds the derivatives of the basic forces, for {@link #varyBasicForces}. */
  private void findBasicTangent() {
    ConcentratedHinges hinged = hinges;
    if (hinged == null) {
      series.tangent(basicTangent);
    } else {
      hinged.solver.tangent(basicTangent);
    }
    CustomBody body = custom;
    if (body != null && ends.length > 2 * END) {
      body.prepareVariations();
    }
  }

  /** Turns the change of the deformations into that of the forces. */
  private void varyBasicForces() {
    CustomBody body = custom;
    if (body != null && ends.length > 2 * END) {
      body.vary(basicTangent, deformations, forceChange, ends, 2 * END);
    } else {
      for (int i = 0; i < SIZE; i++) {
        forceChange[i] = Basic.rowProduct(basicTangent, i, deformations, 0);
      }
    }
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
    transformation.deform(ends, rotationI, rotationJ, strained);
    completeDeformations(strained);
    free.subtractFrom(strained);
    if (span.loaded) {
      System.arraycopy(ends, 0, translations, 0, 3);
      System.arraycopy(ends, END, translations, 3, 3);
    }
  }

  private void findEndForces() {
    if (eccentric) {
      Vectors.copy(series.forces, chordForces);
      toCentroid(chordForces);
    }
    transformation.forces(chordForces, ends);
    giveBimoments(series.forces);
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
    findBasicTangent();
    for (int column = 0; column < slots.length; column++) {
      Arrays.fill(ends, 0);
      ends[slots[column]] = 1;
      varyDeformations();
      varyBasicForces();
      toCentroid(forceChange);
      transformation.varyForces(chordForces, forceChange, ends);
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
    transformation.varyDeformations(ends, deformations);
    completeDeformations(deformations);
    AxialSpanLoad axialLoad = span.axialLoad;
    if (axialLoad != null) {
      axialLoad.varyDeformations(ends, deformations);
    }
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    series.linearise(unloads);
    ConcentratedHinges hinged = hinges;
    if (hinged != null) {
      hinged.solver.linearise(unloads);
    }
  }

  /** Finds the change of the basic forces that the tangent gives for a small motion. */
  private void varyForces(double[] motion) {
    Arrays.fill(ends, 0);
    for (int i = 0; i < slots.length; i++) {
      ends[slots[i]] = motion[i];
    }
    varyDeformations();
    findBasicTangent();
    varyBasicForces();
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
    series.body.addForces(series.bodyPart, forceChange, series.forces);
    findEndForces();
  }

  @Override
  public void impose(double[] strains) {
    free = free.own();
    free.impose(strains, position.length());
  }

  @Override
  public void heat(Heat heat) {
    Heat principal = results.heat(heat);
    series.sections.heat(principal);
    series.body.system().heat(principal);
  }

  /** Only the basic deformations can be fitted, and not the body's own freedoms. */
  @Override
  public boolean relax(Trial trial) {
    if (ends.length > 2 * END) {
      return false;
    }
    deform(trial);
    free = free.own();
    free.fit(strained);
    return true;
  }

  @Override
  public double storedEnergy() {
    ConcentratedHinges hinged = hinges;
    double energy = hinged == null ? series.storedEnergy(strained) : hinged.storedEnergy();
    InitialState initial = preload;
    return initial == null ? energy : initial.sinceStart(energy);
  }

  @Override
  public double spanWork() {
    ConcentratedHinges hinged = hinges;
    return spanWork.total()
        + series.sections.loadWork()
        + (hinged == null ? 0 : hinged.spanWork())
        + series.body.system().spanWork();
  }

  @Override
  public void commit() {
    ConcentratedHinges hinged = hinges;
    if (hinged != null) {
      hinged.watchSpan();
    }
    if (span.loaded || free.isActive()) {
      spanWork.commit(series, free, span.loads, translations);
    } else {
      spanWork.rest(series.forces);
    }
    series.commit();
    results.commit();
    span.commit();
    if (hinged != null) {
      hinged.commit();
    }
  }

  @Override
  public boolean keepsHinges() {
    return series.isPlain() && hinges == null && custom == null;
  }

  @Override
  public void revert() {
    span.revert();
    series.revert();
  }

  @Override
  public void transfer(StateStream stream) {
    span.transfer(stream);
    series.transfer(stream);
    free = free.transfer(stream);
    spanWork.transfer(stream);
    results.transfer(stream);
    ConcentratedHinges hinged = hinges;
    if (hinged != null) {
      hinged.transfer(stream);
    }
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
    ConcentratedHinges hinged = hinges;
    List<Hinge> all = new ArrayList<>(results.hinges());
    all.addAll(hinged == null ? List.of() : hinged.hinges());
    return all;
  }

  @Override
  public Optional<String> caution() {
    ConcentratedHinges hinged = hinges;
    Optional<String> first = hinged == null ? Optional.empty() : hinged.caution();
    return first.or(results::caution).or(span::caution);
  }

  @Override
  public List<Readout> readouts() {
    ConcentratedHinges hinged = hinges;
    List<Readout> all = new ArrayList<>(hinged == null ? List.of() : hinged.readouts());
    all.addAll(results.readouts());
    return all;
  }

  @Override
  public boolean hasFractured() {
    return series.sections.hasFractured() || series.body.system().hasFractured();
  }
}
