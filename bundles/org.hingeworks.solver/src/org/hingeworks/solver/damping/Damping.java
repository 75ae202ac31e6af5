package org.hingeworks.solver.damping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.Eigenpairs;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.numerics.sparse.SparsePattern;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/**
 * Viscous damping as a sum of terms: in proportion to mass, to the stiffness of some members, or by
 * modes. Initial stiffness is that of the unloaded frame with one element for each member, so that
 * damping does not depend on how members are divided. That of a stiff member turns with it.
 */
public final class Damping implements Stateful {
  /**
   * Which stiffness: all of the initial one, its rows and columns with mass, or the committed one.
   */
  public enum Basis {
    WHOLE,
    MASSES,
    TANGENT
  }

  /**
   * How the rate of any deformation d follows from a step: perChange (d - d0) + carried times the
   * committed rate, plus the deformation of a small motion.
   *
   * @param rest that motion on all freedoms, or an empty array
   */
  public record Rates(double perChange, double carried, double[] rest) {}

  private final Structure structure;
  private final double[] byMass;
  private final List<MatrixDashpot> constant = new ArrayList<>();
  private final List<MatrixDashpot> changing = new ArrayList<>();
  private final List<TurningDashpot> turning = new ArrayList<>();

  /** The turning dashpots of the members that are there. */
  private TurningDashpot[] turningNow = {};

  /** For each mode, M x times the root of 2 h w. */
  private final List<double[]> modal = new ArrayList<>();

  private final SparseMatrix reduced;
  private Eigenpairs.Operator constantForces = (velocities, forces) -> Arrays.fill(forces, 0);
  private final StructuralDamping structural;
  private int builtFor = -1;

  public Damping(Structure structure) {
    this.structure = structure;
    structural = new StructuralDamping(structure);
    byMass = new double[structure.freedoms().size()];
    reduced = new SparseMatrix(structure.assembler().pattern());
  }

  /** Adds a factor times the masses of some nodes. */
  public void addMass(double factor, IntPredicate nodes) {
    double[] masses = structure.inertia().masses();
    for (int i = 0; i < masses.length; i++) {
      byMass[i] += nodes.test(structure.freedoms().node(i)) ? factor * masses[i] : 0;
    }
  }

  /** Adds a factor times the stiffness of some members. */
  public void addStiffness(double factor, Basis basis, Predicate<PreparedModel.Member> members) {
    if (factor == 0) {
      return;
    }
    double[] masses = structure.inertia().masses();
    structure.evaluate();
    Predicate<PreparedModel.Member> others =
        basis == Basis.TANGENT ? members.and(addStiffElastic(factor, members).negate()) : members;
    List<ElementInstance> elements =
        basis == Basis.TANGENT ? structure.elements() : structure.undividedAtRest();
    Predicate<ElementInstance> turns =
        basis == Basis.WHOLE ? StiffMembers.among(structure, elements) : element -> false;
    for (ElementInstance element : elements) {
      if (others.test(element.member()) && element.member().design().isDamped()) {
        int[] freedoms = element.freedoms();
        element.findTangent();
        double[] matrix = element.stiffness().clone();
        for (int i = 0; i < matrix.length; i++) {
          boolean massless =
              masses[freedoms[i / freedoms.length]] * masses[freedoms[i % freedoms.length]] == 0;
          matrix[i] *= basis == Basis.MASSES && massless ? 0 : factor;
        }
        add(element, factor, matrix, basis, turns.test(element));
      }
    }
  }

  /**
   * Damps the stiff members that cannot yield by their first tangent, which turns with them. The
   * committed tangent would lag a step behind their turn. Returns which members those are.
   */
  private Predicate<PreparedModel.Member> addStiffElastic(
      double factor, Predicate<PreparedModel.Member> members) {
    List<ElementInstance> elements = structure.undividedAtRest();
    Set<Integer> chosen =
        elements.stream()
            .filter(StiffMembers.among(structure, elements))
            .filter(element -> members.test(element.member()) && StiffMembers.staysElastic(element))
            .map(element -> element.member().index())
            .collect(Collectors.toSet());
    Predicate<PreparedModel.Member> isChosen = member -> chosen.contains(member.index());
    addStiffness(factor, Basis.WHOLE, isChosen);
    return isChosen;
  }

  private void add(
      ElementInstance element, double factor, double[] matrix, Basis basis, boolean turns) {
    if (turns) {
      turning.add(new TurningDashpot(structure, element, matrix));
    } else {
      (basis == Basis.TANGENT ? changing : constant)
          .add(
              new MatrixDashpot(
                  element, factor, matrix, structure.assembler().scatter(element.freedoms())));
    }
  }

  /** Adds forces of a share of some members' own, which oppose their rates of deformation. */
  public void addStructural(double share, Predicate<PreparedModel.Member> members) {
    structure.elements().stream()
        .filter(element -> members.test(element.member()) && element.member().design().isDamped())
        .forEach(element -> structural.add(element, share));
  }

  /** Gives a mode of unit mass a share of critical damping. This full matrix is never factored. */
  public void addMode(double[] shape, double circularFrequency, double ratio) {
    double[] forces = new double[byMass.length];
    structure.constraints().expand(shape, forces);
    double root = Math.sqrt(2 * ratio * circularFrequency);
    Arrays.setAll(forces, i -> root * structure.inertia().masses()[i] * forces[i]);
    modal.add(forces);
  }

  public List<Dashpot> dashpots() {
    return Stream.<List<? extends Dashpot>>of(constant, changing, turning)
        .<Dashpot>flatMap(List::stream)
        .toList();
  }

  /** Members that have been removed damp no more. */
  private void build() {
    builtFor = structure.activation().changes();
    turningNow = turning.stream().filter(this::isPresent).toArray(TurningDashpot[]::new);
    List<MatrixDashpot> present = constant.stream().filter(this::isPresent).toList();
    SparseMatrix full =
        new SparseMatrix(
            new SparsePattern(
                byMass.length, present.stream().map(d -> d.element().freedoms()).toList()));
    Arrays.fill(reduced.values(), 0);
    for (MatrixDashpot dashpot : present) {
      int[] freedoms = dashpot.element().freedoms();
      for (int i = 0; i < dashpot.matrix().length; i++) {
        if (dashpot.matrix()[i] != 0) {
          full.add(
              freedoms[i / freedoms.length], freedoms[i % freedoms.length], dashpot.matrix()[i]);
        }
      }
      dashpot.place().add(dashpot.matrix(), reduced);
    }
    for (int i = 0; i < byMass.length; i++) {
      if (byMass[i] > 0) {
        full.add(i, i, byMass[i]);
        structure.assembler().scatter(i).add(new double[] {byMass[i]}, reduced);
      }
    }
    constantForces = full.compacted();
  }

  private boolean isPresent(Dashpot dashpot) {
    return structure.activation().has(dashpot.element().member());
  }

  /** Gives C v on all freedoms, for velocities that no step has led to. */
  public void forces(double[] velocities, double[] forces) {
    forces(velocities, new Rates(0, 0, velocities), forces);
  }

  /** Gives C v, and takes the velocities as those of the committed state. */
  public void start(double[] velocities, double[] forces) {
    forces(velocities, forces);
    turning.forEach(TurningDashpot::commit);
  }

  /** Gives C v on all freedoms, for the velocities that a rule has found from a step. */
  public void forces(double[] velocities, Rates rule, double[] forces) {
    if (builtFor != structure.activation().changes()) {
      build();
    }
    constantForces.apply(velocities, forces);
    for (TurningDashpot dashpot : turningNow) {
      dashpot.respond(rule);
      dashpot.addForces(forces);
    }
    for (int i = 0; i < changing.size(); i++) {
      changing.get(i).element().addProduct(1, changing.get(i).matrix(), velocities, forces);
    }
    for (int i = 0; i < modal.size(); i++) {
      Vectors.addScaled(Vectors.dot(modal.get(i), velocities), modal.get(i), forces);
    }
    if (!structural.isEmpty()) {
      Vectors.addScaled(1, structural.forces, forces);
    }
  }

  /** Adds a factor times C, without its modal terms, to a matrix on the equations. */
  public void addTo(double factor, SparseMatrix matrix) {
    if (builtFor != structure.activation().changes()) {
      build();
    }
    Vectors.addScaled(factor, reduced.values(), matrix.values());
    changing.forEach(dashpot -> dashpot.addTo(factor, matrix));
    Arrays.stream(turningNow).forEach(dashpot -> dashpot.addTo(factor, matrix));
  }

  /** Updates the damping to the tangents of the state that was just committed. */
  public void commit() {
    if (!structural.isEmpty()) {
      structural.commit();
    }
    changing.forEach(MatrixDashpot::renew);
    turning.forEach(TurningDashpot::commit);
  }

  /** Returns the share of critical damping in a mode of unit mass: x C x / 2 w. */
  public double ratio(double[] mode, double circularFrequency) {
    double[] shape = new double[byMass.length];
    structure.constraints().expand(mode, shape);
    return power(shape, dashpot -> dashpot.power(shape)) / (2 * circularFrequency);
  }

  /** Returns u' C u for the committed motion u since the analysis began, on all freedoms. */
  public double powerOfMotion(double[] motion) {
    return power(motion, TurningDashpot::powerOfDeformation);
  }

  private double power(double[] motion, ToDoubleFunction<TurningDashpot> ofTurning) {
    double sum = 0;
    for (int i = 0; i < motion.length; i++) {
      sum += byMass[i] * motion[i] * motion[i];
    }
    for (double[] mode : modal) {
      sum += Math.pow(Vectors.dot(mode, motion), 2);
    }
    return sum
        + Stream.concat(constant.stream(), changing.stream())
            .filter(this::isPresent)
            .mapToDouble(dashpot -> dashpot.power(motion))
            .sum()
        + turning.stream().filter(this::isPresent).mapToDouble(ofTurning).sum();
  }

  @Override
  public void transfer(StateStream stream) {
    structural.transfer(stream);
    changing.forEach(dashpot -> stream.transfer(dashpot.matrix()));
    turning.forEach(dashpot -> dashpot.transfer(stream));
  }
}
