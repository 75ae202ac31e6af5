package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;

/** An element in its place: its member, its freedoms, its last forces, and the work done on it. */
public final class ElementInstance implements Trial, Block {
  /** Axial strain and two curvatures. */
  public static final int STRAINS = 3;

  private static final double[] NONE = {};

  private final PreparedModel.Member member;
  private final int number;
  private final FiniteElement element;

  // The capabilities that every step asks for.
  private final Capability.@Nullable Stations stations;
  private final Capability.@Nullable SpanLoads spanLoads;
  private final Capability.@Nullable Energy energy;
  private final Capability.@Nullable Yielding yielding;
  private final Capability.@Nullable Fracture fracture;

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
  private ActivationState activation = ActivationState.NONE;

  /** The element's place in the structure's list. */
  private int index;

  private MemberSpan span;

  /** Counts whatever may have changed its hinges. */
  private int revision = 1;

  private double work;
  private double tolerance;
  private boolean failed;
  private boolean present = true;

  /**
   * Places an element in the structure.
   *
   * @param number its number within its member, from 1
   * @param nodes the structure's index of each of the member's nodes
   */
  ElementInstance(
      PreparedModel.Member member,
      int number,
      FiniteElement element,
      int[] nodes,
      Freedoms numbering,
      Motion motion) {
    this.member = member;
    this.number = number;
    this.element = element;
    stations = find(element, Capability.Stations.class);
    spanLoads = find(element, Capability.SpanLoads.class);
    energy = find(element, Capability.Energy.class);
    yielding = find(element, Capability.Yielding.class);
    fracture = find(element, Capability.Fracture.class);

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

  private static <T> @Nullable T find(FiniteElement element, Class<T> type) {
    Optional<T> found = element.capability(type);
    return found.isPresent() ? found.get() : null;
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

  /** Tells the element that an analysis starts from its committed state. */
  public void begin() {
    element.capability(Capability.AnalysisStart.class).ifPresent(Capability.AnalysisStart::begin);
  }

  /** Returns the distances along its member at which the element reports forces, if any. */
  public double[] stations() {
    Capability.Stations own = stations;
    return own == null ? NONE : own.stations();
  }

  /** Returns the places where the element can yield. */
  public List<Hinge> hinges() {
    Capability.Yielding own = yielding;
    return own == null ? List.of() : own.hinges();
  }

  /** Returns the rows of results that the element names itself. */
  public List<Readout> readouts() {
    return element
        .capability(Capability.Reporting.class)
        .map(Capability.Reporting::readouts)
        .orElse(List.of());
  }

  /** Returns why the element's results may be unsafe, if there is a reason. */
  public Optional<String> caution() {
    return element.capability(Capability.Reporting.class).flatMap(Capability.Reporting::caution);
  }

  /** Returns 1 if the element carries tension alone, -1 if compression alone, and otherwise 0. */
  public int actsOneWay() {
    return element.capability(Capability.OneWay.class).map(Capability.OneWay::actsOneWay).orElse(0);
  }

  private Capability.Linearisation linearisation() {
    return element.capability(Capability.Linearisation.class).orElse(Capability.Linearisation.NONE);
  }

  /** Settles the element's slopes, as {@link Capability.Linearisation#linearise} describes. */
  public void linearise(boolean unloads, boolean engaged) {
    linearisation().linearise(unloads, engaged);
  }

  /** Writes what a small motion of its own freedoms adds at the stations, if the element can. */
  public boolean linearStationForces(double[] own, double[] values, int at) {
    return linearisation().linearStationForces(own, values, at);
  }

  FiniteElement element() {
    return element;
  }

  /** Returns one of the element's capabilities. */
  <T> Optional<T> capability(Class<T> type) {
    return element.capability(type);
  }

  void scaleLoads(double[] factors) {
    Capability.SpanLoads own = spanLoads;
    if (own != null) {
      own.scaleLoads(factors);
    }
  }

  void revert() {
    element.revert();
  }

  /** Returns whether the element is there, and its committed state has broken it. */
  boolean hasFractured() {
    Capability.Fracture own = fracture;
    return present && own != null && own.hasFractured();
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

  /** Prepares an update, and returns the live displacements that the element is shown. */
  double[] startUpdate(double allowedError) {
    tolerance = allowedError;
    failed = false;
    forcesAtRest = NONE;
    linearStations = NONE;
    gather(motion.displacements(), displacements);
    activation.measureFrom(displacements);
    return displacements;
  }

  /** Brings the element's forces up to date, if it is there. */
  void update(double allowedError) {
    if (present) {
      startUpdate(allowedError);
      failed = !element.update(this, forces);
    }
  }

  @Override
  public boolean update(double allowedError, ElementForces all) {
    update(allowedError);
    all.set(index, forces);
    return !failed;
  }

  /** Makes the present shape the stress-free one. Returns whether its geometry follows that. */
  public boolean relax() {
    gather(motion.displacements(), displacements);
    activation.measureFrom(displacements);
    boolean follows =
        element.capability(Capability.Relaxation.class).map(own -> own.relax(this)).orElse(false);
    if (!follows) {
      gather(motion.displacements(), displacements);
      activation =
          new ActivationState(
              displacements.clone(),
              Arrays.stream(nodes)
                  .mapToObj(motion::rotation)
                  .flatMapToDouble(Arrays::stream)
                  .toArray());
    }
    activation.measureFrom(displacements);
    Vectors.copy(displacements, committed, 0);
    return follows;
  }

  /** Adds the forces of a small motion of all freedoms, without moving the element. */
  public void stress(double[] all) {
    if (present) {
      double[] own = new double[freedoms.length];
      gather(all, own);
      linearisation().stress(this, own);
    }
  }

  /** Writes what a small motion of all freedoms adds at its stations. Returns whether it can. */
  public boolean linearStationForces(double[] all, double[] values) {
    double[] own = new double[freedoms.length];
    gather(all, own);
    return linearStationForces(own, values, 0);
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
    double[] change = new double[Capability.Stations.VALUES * stations().length];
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

  /** Returns the live stiffness, after making room for it. */
  double[] stiffnessArray() {
    if (stiffness.length == 0) {
      stiffness = new double[freedoms.length * freedoms.length];
    }
    return stiffness;
  }

  @Override
  public void findTangent() {
    if (present) {
      element.tangent(stiffnessArray());
    } else {
      Arrays.fill(stiffnessArray(), 0);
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
      Capability.Yielding hinged = yielding;
      revision += hinged != null && hinged.keepsHinges() ? 0 : 1;
      element.commit();
    } else {
      gather(motion.displacements(), displacements);
      activation.measureFrom(displacements);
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
    Capability.SpanLoads own = spanLoads;
    return own == null ? 0 : own.spanWork();
  }

  /** Returns the element's stored energy, or all the work on it if it cannot tell. */
  public double storedEnergy() {
    Capability.Energy own = energy;
    double stored = !present ? 0 : own == null ? Double.NaN : own.storedEnergy();
    return Double.isNaN(stored) ? work() : stored;
  }

  /** Writes the forces at its stations: zeros while it is not there. */
  public void stationForces(double[] values, int at) {
    Capability.Stations own = stations;
    if (present && own != null) {
      own.stationForces(values, at);
      for (int i = 0; i < linearStations.length; i++) {
        values[at + i] += linearStations[i];
      }
    } else {
      Arrays.fill(values, at, at + Capability.Stations.VALUES * stations().length, 0);
    }
  }

  /** Returns the live creep strains at its stations, and then the recoverable parts of those. */
  public double[] creep() {
    if (creep.length == 0) {
      creep = new double[2 * STRAINS * stations().length];
    }
    return creep;
  }

  /** Hands the element its creep, plus strains at its member's start and their rise by length. */
  void impose(double[] linear) {
    double[] total = Arrays.copyOf(creep(), creep.length / 2);
    double[] distances = stations();
    Arrays.setAll(
        total,
        i ->
            total[i]
                + linear[i % STRAINS]
                + linear[STRAINS + i % STRAINS] * distances[i / STRAINS]);
    imposeAtStations(total);
  }

  private void imposeAtStations(double[] strains) {
    element.capability(Capability.ImposedStrain.class).ifPresent(own -> own.impose(strains));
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
      imposeAtStations(new double[STRAINS * stations().length]);
    }
    activation = activation.transfer(stream);
    revision++;
    element.transfer(stream);
  }

  @Override
  public double[] displacements() {
    return displacements;
  }

  @Override
  public double[] rotation(int node) {
    return activation.turnSince(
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
