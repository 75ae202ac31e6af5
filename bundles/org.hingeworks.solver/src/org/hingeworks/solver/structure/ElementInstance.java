package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.mechanics.beam.Geometry;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;

/** An element in its place: its member, its freedoms, its last forces, and the work done on it. */
public final class ElementInstance implements Trial {
  /** Axial strain and two curvatures. */
  public static final int STRAINS = 3;

  private static final double[] NONE = {};

  private final PreparedModel.Member member;
  private final int number;
  private final Element element;
  private final int[] nodes;
  private final int start;
  private final int end;
  private final int[] freedoms;
  private final Motion motion;
  private boolean secondOrder;
  private final double[] displacements;
  private final double[] forces;

  /** The committed displacements, then the committed forces. */
  private final double[] committed;

  private double[] stiffness = NONE;
  private double[] creep = NONE;

  /** During a linear response: the forces that it starts from, and what it adds at the stations. */
  private double[] forcesAtRest = NONE;

  private double[] linearStations = NONE;
  private ActivationState birth = ActivationState.NONE;

  /** Its place in the structure's list. */
  private int index;

  private MemberSpan span;

  /** Counts whatever may have changed its hinges. */
  private int revision = 1;

  private double work;
  private double tolerance;
  private boolean failed;
  private boolean present = true;

  /**
   * Takes the element's number within its member, from 1.
   *
   * @param nodes the structure's index of each of the member's nodes
   */
  ElementInstance(
      PreparedModel.Member member,
      int number,
      Element element,
      int[] nodes,
      Freedoms numbering,
      Motion motion) {
    this.member = member;
    this.number = number;
    this.element = element;
    this.nodes = nodes;
    start = nodes[0];
    end = nodes[1];
    this.motion = motion;
    secondOrder = Geometry.of(member.arguments()) != Geometry.LINEAR;
    span = new MemberSpan(start, end, 0, member.design().length());
    List<Freedom> wanted = element.freedoms();
    freedoms = new int[wanted.size()];
    Arrays.setAll(freedoms, i -> numbering.claim(nodes[wanted.get(i).node()], wanted.get(i)));
    displacements = new double[freedoms.length];
    forces = new double[freedoms.length];
    committed = new double[2 * freedoms.length];
  }

  public PreparedModel.Member member() {
    return member;
  }

  public int index() {
    return index;
  }

  void place(int placeInList, MemberSpan stretch, boolean inLinearFrame) {
    secondOrder &= !inLinearFrame;
    index = placeInList;
    span = stretch;
  }

  /** Returns the stretch of its member that it is. */
  public MemberSpan span() {
    return span;
  }

  /** Returns a number above 0 that stays as it is while the hinges do. */
  public int revision() {
    return revision;
  }

  public int number() {
    return number;
  }

  public void begin() {
    element.begin();
  }

  public double[] stations() {
    return element.stations();
  }

  public List<Hinge> hinges() {
    return element.hinges();
  }

  public List<Readout> readouts() {
    return element.readouts();
  }

  public Optional<String> caution() {
    return element.caution();
  }

  public int actsOneWay() {
    return element.actsOneWay();
  }

  public void linearise(boolean unloads, boolean engaged) {
    element.linearise(unloads, engaged);
  }

  public boolean linearStationForces(double[] motion, double[] values, int at) {
    return element.linearStationForces(motion, values, at);
  }

  void pool(double force) {
    element.pool(force);
  }

  void heat(Heat heat) {
    element.heat(heat);
  }

  void scaleLoads(double[] factors) {
    element.scaleLoads(factors);
  }

  void revert() {
    element.revert();
  }

  boolean hasFractured() {
    return element.hasFractured();
  }

  boolean shedBrokenPart() {
    return element.shedBrokenPart();
  }

  /** Returns the structure's index of each of the member's nodes. */
  int[] nodes() {
    return nodes;
  }

  /** Returns whether its member is in equilibrium in its displaced place, and not its first. */
  public boolean isSecondOrder() {
    return secondOrder;
  }

  /** Returns the live indices of the element's freedoms. */
  public int[] freedoms() {
    return freedoms;
  }

  /** Returns the live forces that the nodes exert on the element. */
  public double[] forces() {
    return forces;
  }

  /** Returns the live result of {@link #findTangent}. */
  public double[] stiffness() {
    return stiffness;
  }

  public boolean isPresent() {
    return present;
  }

  void setPresent(boolean isPresent) {
    present = isPresent;
    failed = false;
    Arrays.fill(forces, 0);
  }

  boolean hasFailed() {
    return failed;
  }

  private void gather(double[] all, double[] own) {
    for (int i = 0; i < freedoms.length; i++) {
      own[i] = all[freedoms[i]];
    }
  }

  void update(double allowedError) {
    if (present) {
      tolerance = allowedError;
      forcesAtRest = NONE;
      linearStations = NONE;
      gather(motion.displacements(), displacements);
      birth.measureFrom(displacements);
      failed = !element.update(this, forces);
    }
  }

  /** Makes the present shape the stress-free one. Returns whether its geometry follows that. */
  public boolean relax() {
    gather(motion.displacements(), displacements);
    birth.measureFrom(displacements);
    boolean follows = element.relax(this);
    if (!follows) {
      gather(motion.displacements(), displacements);
      birth =
          new ActivationState(
              displacements.clone(),
              Arrays.stream(nodes)
                  .mapToObj(motion::rotation)
                  .flatMapToDouble(Arrays::stream)
                  .toArray());
    }
    birth.measureFrom(displacements);
    Vectors.copy(displacements, committed, 0);
    return follows;
  }

  /** Takes on the forces of a small motion of all freedoms, without moving. */
  public void stress(double[] all) {
    if (present) {
      double[] own = new double[freedoms.length];
      gather(all, own);
      element.stress(this, own);
    }
  }

  /** Writes what a small motion of all freedoms adds at its stations. Returns whether it can. */
  public boolean linearStationForces(double[] all, double[] values) {
    double[] own = new double[freedoms.length];
    gather(all, own);
    return element.linearStationForces(own, values, 0);
  }

  /**
   * Makes its forces those that its tangent gives for a small motion of all freedoms, from the last
   * update that was not followed by this. The structure has made the motion.
   */
  void respondLinearly(double[] all) {
    if (!present) {
      return;
    }
    double[] atRest = forcesAtRest == NONE ? forces.clone() : forcesAtRest;
    double[] change = new double[Element.STATION_VALUES * element.stations().length];
    if (!linearStationForces(all, change)) {
      update(tolerance);
    }
    linearStations = change;
    forcesAtRest = atRest;
    for (int i = 0; i < freedoms.length; i++) {
      forces[i] = atRest[i];
      for (int j = 0; j < freedoms.length; j++) {
        forces[i] += stiffness[i * freedoms.length + j] * all[freedoms[j]];
      }
    }
  }

  public void findTangent() {
    if (stiffness.length == 0) {
      stiffness = new double[freedoms.length * freedoms.length];
    }
    if (present) {
      element.tangent(stiffness);
    } else {
      Arrays.fill(stiffness, 0);
    }
  }

  /** Adds a factor times a matrix on the element's freedoms times their values, to all freedoms. */
  public void addProduct(double factor, double[] matrix, double[] values, double[] result) {
    for (int i = 0; i < freedoms.length; i++) {
      double sum = 0;
      for (int j = 0; j < freedoms.length; j++) {
        sum += matrix[i * freedoms.length + j] * values[freedoms[j]];
      }
      result[freedoms[i]] += factor * sum;
    }
  }

  void commit() {
    int count = freedoms.length;
    if (present) {
      revision += element.keepsHinges() ? 0 : 1;
      element.commit();
    } else {
      gather(motion.displacements(), displacements);
      birth.measureFrom(displacements);
    }
    double twice = 0;
    for (int i = 0; i < count; i++) {
      twice += (forces[i] + committed[count + i]) * (displacements[i] - committed[i]);
      committed[i] = displacements[i];
      committed[count + i] = forces[i];
    }
    work += twice / 2;
  }

  /** Adds work that the ends of a step do not show. */
  public void addWork(double more) {
    work += more;
  }

  /** Returns all the work done on the element, by its nodes and by its span loads. */
  public double work() {
    return work + spanWork();
  }

  public double spanWork() {
    return element.spanWork();
  }

  /** Returns its stored energy. All the work counts as stored in one that cannot tell. */
  public double storedEnergy() {
    double stored = present ? element.storedEnergy() : 0;
    return Double.isNaN(stored) ? work() : stored;
  }

  /** Writes the forces at its stations: zeros while it is not there. */
  public void stationForces(double[] values, int at) {
    if (present) {
      element.stationForces(values, at);
      for (int i = 0; i < linearStations.length; i++) {
        values[at + i] += linearStations[i];
      }
    } else {
      Arrays.fill(values, at, at + Element.STATION_VALUES * element.stations().length, 0);
    }
  }

  /** Returns the live creep strains at its stations, and then the recoverable parts of those. */
  public double[] creep() {
    if (creep.length == 0) {
      creep = new double[2 * STRAINS * element.stations().length];
    }
    return creep;
  }

  /** Hands the element its creep, plus strains at its member's start and their rise by length. */
  void impose(double[] linear) {
    double[] total = Arrays.copyOf(creep(), creep.length / 2);
    double[] stations = element.stations();
    Arrays.setAll(
        total,
        i ->
            total[i] + linear[i % STRAINS] + linear[STRAINS + i % STRAINS] * stations[i / STRAINS]);
    element.impose(total);
  }

  boolean isStrained() {
    return creep.length > 0;
  }

  void transfer(StateStream stream) {
    setPresent(stream.transfer(present ? 1 : 0) > 0);
    work = stream.transfer(work);
    stream.transfer(committed);
    boolean wasStrained = isStrained();
    creep = Stateful.resizing(creep, stream);
    if (wasStrained && !isStrained()) {
      element.impose(new double[STRAINS * element.stations().length]);
    }
    birth = birth.transfer(stream);
    revision++;
    element.transfer(stream);
  }

  @Override
  public double[] displacements() {
    return displacements;
  }

  @Override
  public double[] rotation(int node) {
    return birth.turnSince(
        node, motion.rotation(node == 0 ? start : node == 1 ? end : nodes[node]));
  }

  @Override
  public double elapsed() {
    return motion.elapsed();
  }

  @Override
  public double tolerance() {
    return tolerance;
  }
}
