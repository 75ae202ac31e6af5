package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.Workers;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.storeys.Storeys;

/** A model's elements, constraints and loads, in a committed state and a trial one. */
public final class Structure implements Stateful {

  private final PreparedModel model;
  private final Meshing meshing;
  private final ElementBlocks blocks;
  private final Constraints constraints;
  private final Loads loads;
  private final Inertia inertia;
  private final Activation activation;

  private final Assembler assembler;

  private final Assembler.Scatter[] bodyScatters;
  private final Workers workers;

  /** The values of the equations. */
  private final TrialVector values;

  /** The factors that the elements were last told of. */
  private final double[] passedFactors;

  private final double[] resisting;

  private @Nullable Storeys storeys;
  private double tolerance = 1e-8;
  private boolean current;

  /** Faults that only now show go into the problems, or are thrown as an input error. */
  public Structure(PreparedModel model, Workers workers, Problems problems) {
    this.model = model;
    this.workers = workers;
    meshing = new Meshing(model);

    Freedoms freedoms = meshing.freedoms;
    constraints = new Constraints(model, meshing.points.size(), freedoms);
    loads = new Loads(model, meshing, constraints, problems);
    inertia = new Inertia(model, meshing, problems);
    activation = new Activation(this, meshing.elements);

    assembler = new Assembler(constraints, freedoms.size(), coupledGroups());
    blocks =
        new ElementBlocks(
            meshing.elements, assembler, new CommonColumns(model, activation), workers);
    bodyScatters =
        Arrays.stream(constraints.bodies)
            .map(body -> assembler().scatter(body.leaderTurns()))
            .toArray(Assembler.Scatter[]::new);
    values = new TrialVector(constraints.size());
    passedFactors = new double[loads.factors().length];
    resisting = new double[freedoms.size()];
  }

  private List<int[]> coupledGroups() {
    List<int[]> groups = new ArrayList<>(loads.followers.groups());
    for (ElementInstance element : meshing.elements) {
      groups.add(element.freedoms());
      if (element.number() == 2 && !model.masses().isEmpty()) {
        groups.add(meshing.undivided.get(element.member().index()).freedoms());
      }
    }
    Arrays.stream(constraints.bodies).forEach(body -> groups.add(body.leaderTurns()));
    model
        .watched()
        .measures()
        .forEach(measure -> groups.add(GeneralisedDisplacement.of(measure).freedoms()));
    return groups;
  }

  public PreparedModel model() {
    return model;
  }

  /** Returns the model's nodes in their order, and then those inside members. */
  public List<Point> points() {
    return meshing.points;
  }

  /** Returns the elements, to read their results. Forces and tangents are gathered by blocks. */
  public List<ElementInstance> elements() {
    return meshing.elements;
  }

  /** Returns each damped member as one element, with the tangent of its unloaded state. */
  public List<ElementInstance> undividedAtRest() {
    List<ElementInstance> damped =
        meshing.undivided.stream().filter(element -> element.member().design().isDamped()).toList();
    for (ElementInstance element : damped) {
      element.update(1e-8);
      element.findTangent();
    }
    return damped;
  }

  /** Returns the storeys. Throws an input error for a named floor without nodes. */
  public Storeys storeys() {
    Storeys known = storeys;
    if (known == null) {
      known = Storeys.of(model);
      storeys = known;
    }
    return known;
  }

  public Freedoms freedoms() {
    return meshing.freedoms;
  }

  public Motion motion() {
    return meshing.motion;
  }

  public Constraints constraints() {
    return constraints;
  }

  public Loads loads() {
    return loads;
  }

  public Inertia inertia() {
    return inertia;
  }

  public Activation activation() {
    return activation;
  }

  public Assembler assembler() {
    return assembler;
  }

  public Workers workers() {
    return workers;
  }

  /** Returns the live sum of the forces that the nodes exert on the elements. */
  public double[] resisting() {
    return resisting;
  }

  /** Returns the live values of the equations. */
  public TrialVector values() {
    return values;
  }

  /** Sets the relative error allowed inside elements. */
  public void setTolerance(double allowed) {
    tolerance = allowed;
  }

  /** Puts into effect the live factors and shifts of {@link #loads}. */
  public void applyLoads() {
    loads.apply();
    double[] factors = loads.factors();
    boolean elementsFeel = !Arrays.equals(loads.shifts.trial, loads.shifts.committed);
    for (int c = 0; c < factors.length; c++) {
      elementsFeel |= factors[c] != passedFactors[c] && loads.actsOnElements(c);
    }
    if (elementsFeel) {
      passLoads();
    }
    loads.follow();
  }

  /** Tells the elements of their span loads, their strains and their supports' places. */
  public void passLoads() {
    Vectors.copy(loads.factors(), passedFactors);
    MemberStrains strains = new MemberStrains(model, passedFactors);
    for (ElementInstance element : meshing.elements) {
      element.scaleLoads(passedFactors);
      strains.applyTo(element);
    }
    place();
  }

  /** Adds a share of a change to the trial values of the equations. */
  public void move(double share, double[] change) {
    Vectors.addScaled(share, change, values.trial);
    place();
  }

  private void place() {
    constraints.place(values.trial, motion());
    loads.follow();
    invalidate();
  }

  void invalidate() {
    current = false;
  }

  /** Brings the elements' forces up to date. Returns false if an element finds no state. */
  public boolean evaluate() {
    if (!current) {
      current = blocks.update(tolerance, resisting);
    }
    return current;
  }

  /**
   * Moves from some values of the equations by a small change, and gives the elements the forces
   * that their last tangents make of it. A revert must follow the last of these.
   */
  public void respondLinearly(double[] from, double[] change) {
    Vectors.copy(from, values.trial);
    move(1, change);
    double[] motion = new double[resisting.length];
    constraints.expand(change, motion);
    blocks.respondLinearly(motion, resisting);
  }

  /** Returns the live forces of the last evaluation. */
  public ElementForces elementForces() {
    return blocks.forces;
  }

  public Optional<ElementInstance> failedElement() {
    return meshing.elements.stream().filter(ElementInstance::hasFailed).findFirst();
  }

  /** Gives the loads less the resisting forces. */
  public void unbalance(double[] result) {
    double[] nodal = loads.nodal();
    for (int i = 0; i < result.length; i++) {
      result[i] = nodal[i] - resisting[i];
    }
  }

  /** Gives the tangent of the last evaluation. */
  public void tangent(double[] unbalance, SparseMatrix matrix) {
    findTangents();
    Arrays.fill(matrix.values(), 0);
    blocks.assemble(matrix);
    constraints.addStiffness(unbalance, matrix);
    for (int b = 0; b < bodyScatters.length; b++) {
      bodyScatters[b].add(constraints.bodies[b].turningStiffness(unbalance), matrix);
    }
    loads.followers.addStiffness(loads.factors(), motion().displacements(), assembler, matrix);
  }

  /** Brings the stiffness of each element up to date. */
  public void findTangents() {
    blocks.findTangents();
  }

  /** Makes the evaluated trial state the committed one. */
  public void commit() {
    blocks.commit();
    motion().commit();
    values.commit();
    loads.factors.commit();
    loads.shifts.commit();
  }

  /** Returns the members that have broken, and are still there. */
  public List<PreparedModel.Member> fractured() {
    return blocks.fractured();
  }

  /** Ends all motion, and with it the forces that rates cause in elements. */
  public void stop() {
    inertia.stop();
    motion().elapse(Double.POSITIVE_INFINITY);
    revert();
  }

  /** Goes back to the committed state, and leaves rates out until the next revert. */
  public void freeze() {
    revert();
    motion().rewind(true);
  }

  /** Goes back to the committed state. */
  public void revert() {
    probe(0);
  }

  /**
   * Makes the trial state the committed one plus a share of the last step. A little ahead, what was
   * yielding has its plastic tangent; a little behind, it unloads.
   */
  public void probe(double share) {
    blocks.revert();
    loads.factors.probe(share);
    loads.shifts.probe(share);
    values.probe(share);
    motion().rewind(share != 0);
    applyLoads();
    place();
  }

  /** Saves or restores the committed state, and reverts to it. */
  @Override
  public void transfer(StateStream stream) {
    values.transfer(stream);
    loads.transfer(stream);
    tolerance = stream.transfer(tolerance);
    stream.transfer(inertia.velocities());
    stream.transfer(inertia.accelerations());
    motion().transfer(stream);
    blocks.transfer(stream);
    activation.changed();
    revert();
    passLoads();
  }
}
