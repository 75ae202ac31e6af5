package org.hingeworks.library.links;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.frame.guards.BucklingGuard;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.dense.Vectors;

/** A bar of uniform strain. Its span loads go to its two nodes by the lever rule. */
final class TrussBar
    implements FiniteElement,
        Hinge,
        Capability.Stations,
        Capability.SpanLoads,
        Capability.ImposedStrain,
        Capability.Relaxation,
        Capability.Linearisation,
        Capability.OneWay,
        Capability.Energy,
        Capability.Yielding,
        Capability.Fracture,
        Capability.Reporting {

  private final Geometry geometry;
  private final boolean green;
  private final double length;
  private final BarSpring axial;
  private final Vec3 slide = new Vec3();

  /** How far it has slid, and whether it was free to at the last commit. */
  private double slid;

  private boolean slides = true;

  /** The length that strains. */
  private final double gauge;

  private final double fracture;
  private final List<SpanLoad> loads;
  private final BucklingGuard guard;

  private final double[] nodeLoads = new double[6];
  private final Vec3 axis = new Vec3();

  /** The gradient of the elongation by the end's displacement. */
  private final Vec3 direction = new Vec3();

  private final Vec3 motion = new Vec3();
  private final double[] along = new double[3];
  private final double[] across = new double[3];
  private double lever;

  /** The elongations that are free of stress: from its fitting, and from heat or creep. */
  private double fitted;

  private double imposed;

  /**
   * The motion of the nodes and the imposed shortening, with what works on them, when committed.
   */
  private final double[] committed = new double[14];

  private final double[] moved = new double[6];
  private double spanWork;

  /** Makes a bar that breaks at the strain of fracture, which is in yield strains. */
  TrussBar(
      BarShape shape, BarSpring axial, BucklingGuard guard, double fracture, List<SpanLoad> loads) {
    this.loads = loads;
    this.axial = axial;
    this.guard = guard;
    this.fracture = fracture;
    geometry = shape.geometry();
    green = shape.green();
    length = shape.length();
    gauge = shape.core() * length;
    axis.load(shape.axes().x().toArray(), 0);
    slide.load(shape.slide().toArray(), 0);
  }

  @Override
  public List<Freedom> freedoms() {
    List<Freedom> freedoms = Freedom.at(0, Direction.TRANSLATIONS);
    freedoms.addAll(Freedom.at(1, Direction.TRANSLATIONS));
    return freedoms;
  }

  @Override
  public void scaleLoads(double[] factors) {
    Arrays.fill(nodeLoads, 0);
    for (SpanLoad load : loads) {
      double atEnd = load.weighted(x -> x / length, 0, 2 * length);
      for (int i = 0; i < 3; i++) {
        double share = factors[load.loadCase()] * atEnd * load.direction().get(i);
        nodeLoads[i] += factors[load.loadCase()] * load.resultant().get(i) - share;
        nodeLoads[3 + i] += share;
      }
    }
  }

  @Override
  public boolean update(Trial trial, double[] forces) {
    axial.elapse(trial.elapsed());
    axial.respond(stretch(trial) / gauge);
    direction.store(along, 0);
    for (int i = 0; i < 3; i++) {
      forces[i] = -axial.force * along[i] - nodeLoads[i];
      forces[3 + i] = axial.force * along[i] - nodeLoads[3 + i];
    }
    return true;
  }

  private double stretch(Trial trial) {
    double[] u = trial.displacements();
    Vectors.copy(u, moved);
    motion.set(u[3] - u[0], u[4] - u[1], u[5] - u[2]);
    slid = slides ? motion.dot(slide) : slid;
    motion.add(-slid, slide);
    return elongation() - fitted - imposed;
  }

  @Override
  public int actsOneWay() {
    return axial.actsOneWay();
  }

  @Override
  public void linearise(boolean unloads, boolean engaged) {
    axial.linearise(unloads, engaged);
  }

  /** Returns the force that the tangent adds for a small motion of the nodes. */
  private double forceChange(double[] u) {
    return axial.tangent * motion.set(u[3] - u[0], u[4] - u[1], u[5] - u[2]).dot(direction) / gauge;
  }

  @Override
  public boolean linearStationForces(double[] u, double[] values, int at) {
    values[at] = forceChange(u) * (green ? direction.length() : 1);
    return true;
  }

  @Override
  public void stress(Trial trial, double[] u) {
    axial.force += forceChange(u);
  }

  @Override
  public void impose(double[] strains) {
    imposed = strains[0] * length;
  }

  @Override
  public boolean relax(Trial trial) {
    fitted += stretch(trial);
    return true;
  }

  @Override
  public double storedEnergy() {
    return axial.storedEnergy() * gauge;
  }

  @Override
  public double spanWork() {
    return spanWork;
  }

  /** Also sets the direction of the force, and the line across which sway stiffens the bar. */
  private double elongation() {
    double stretch = motion.dot(axis);
    if (green) {
      lever = length;
      direction.set(axis).add(1 / length, motion);
      return stretch + motion.dot(motion) / (2 * length);
    }
    if (geometry == Geometry.COROTATIONAL) {
      lever = direction.set(motion).add(length, axis).length();
      direction.scale(1 / lever).store(across, 0);
      return (2 * length * stretch + motion.dot(motion)) / (lever + length);
    }
    lever = geometry.tilts() ? length : Double.POSITIVE_INFINITY;
    axis.store(across, 0);
    motion.add(-stretch, axis);
    direction.set(axis).add(1 / lever, motion);
    return stretch + motion.dot(motion) / (2 * lever);
  }

  @Override
  public void tangent(double[] stiffness) {
    for (int row = 0; row < 6; row++) {
      for (int column = 0; column < 6; column++) {
        int i = row % 3;
        int j = column % 3;
        double value =
            axial.tangent / gauge * along[i] * along[j]
                + axial.force / lever * ((i == j ? 1 : 0) - across[i] * across[j]);
        stiffness[6 * row + column] = row / 3 == column / 3 ? value : -value;
      }
    }
  }

  @Override
  public void commit() {
    for (int i = 0; i < 7; i++) {
      double place = i < 6 ? moved[i] : -imposed;
      double force = i < 6 ? nodeLoads[i] : axial.force;
      spanWork += (force + committed[7 + i]) / 2 * (place - committed[i]);
      committed[i] = place;
      committed[7 + i] = force;
    }
    axial.commit();
    slides = axial.force == 0;
    guard.observe(axial.force);
  }

  @Override
  public boolean hasFractured() {
    return axial.ductility() > fracture;
  }

  @Override
  public void revert() {
    // An update leaves nothing behind that the next one uses.
  }

  @Override
  public void transfer(StateStream stream) {
    axial.transfer(stream);
    guard.transfer(stream);
    stream.transfer(committed);
    fitted = stream.transfer(fitted);
    slides = stream.transfer(slides ? 1 : 0) > 0;
    slid = stream.transfer(slides ? 0 : slid);
    spanWork = stream.transfer(spanWork);
  }

  @Override
  public double[] stations() {
    return new double[] {length / 2};
  }

  @Override
  public void stationForces(double[] values, int at) {
    Arrays.fill(values, at, at + Capability.Stations.VALUES, 0);
    // Green's stress is on the first length: the true force is L / L0 times as large.
    values[at] = green ? axial.force * direction.length() : axial.force;
  }

  @Override
  public List<Hinge> hinges() {
    return List.of(this);
  }

  @Override
  public List<Readout> readouts() {
    return axial.readouts();
  }

  @Override
  public Optional<String> caution() {
    return guard.caution();
  }

  @Override
  public String place() {
    return "span";
  }

  @Override
  public double distance() {
    return length / 2;
  }

  @Override
  public boolean hasFibres() {
    return axial instanceof SectionSpring;
  }

  @Override
  public void sectionStrains(double[] values, int at) {
    values[at] = axial.strain;
  }

  @Override
  public double yieldedShare() {
    return axial.yieldedShare();
  }

  @Override
  public double plastic(int component) {
    return component == 0 ? gauge * axial.plasticStrain() : 0;
  }
}
