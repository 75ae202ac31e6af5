package org.hingeworks.solver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;

/** A model's elements, constraints and loads, in a committed state and a trial one. */
public final class Structure {
  private final FlatModel model;
  private final Meshing meshing;
  private final Part[] parts;
  private final Constraints constraints;
  private final Loads loads;
  private final Inertia inertia;
  private final Assembler assembler;
  private final Assembler.Scatter[] scatters;
  private final Workers workers;

  /** The values of the equations, the load factors, and their changes in the last step. */
  private final double[] values;

  private final double[] committedValues;
  private final double[] committedFactors;
  private final double[] lastChange;
  private final double[] lastFactorChange;
  private final double[] resisting;
  private final IntConsumer update;
  private final IntConsumer findTangent;
  private final IntConsumer commit;
  private double tolerance = 1e-8;
  private boolean current;

  /** Faults that only now show go into the problems, or are thrown as an input error. */
  public Structure(FlatModel model, Workers workers, Problems problems) {
    this.model = model;
    this.workers = workers;
    meshing = new Meshing(model);
    Part[] all = meshing.parts.toArray(new Part[0]);
    parts = all;
    Freedoms freedoms = meshing.freedoms;
    constraints = new Constraints(model, meshing.points.size(), freedoms);
    loads = new Loads(model, freedoms, problems);
    inertia = new Inertia(model, freedoms, problems);
    List<int[]> groups = new ArrayList<>();
    meshing.parts.forEach(part -> groups.add(part.freedoms()));
    meshing.parts.stream()
        .filter(part -> part.number() == 2 && !model.masses().isEmpty())
        .forEach(part -> groups.add(meshing.undivided.get(part.member().index()).freedoms()));
    assembler = new Assembler(constraints, freedoms.size(), groups);
    scatters = new Assembler.Scatter[all.length];
    Arrays.setAll(scatters, i -> assembler().scatter(all[i].freedoms()));
    values = new double[constraints.size()];
    committedValues = new double[values.length];
    lastChange = new double[values.length];
    committedFactors = new double[model.loads().size()];
    lastFactorChange = new double[committedFactors.length];
    resisting = new double[freedoms.size()];
    update = i -> all[i].update(tolerance);
    findTangent = i -> all[i].findTangent();
    commit = i -> all[i].element().commit();
  }

  public FlatModel model() {
    return model;
  }

  /** Returns the model's nodes in their order, and then those inside members. */
  public List<Point> points() {
    return meshing.points;
  }

  public List<Part> parts() {
    return meshing.parts;
  }

  /** Returns each member as one element, with the tangent of its unloaded state. */
  public List<Part> undividedAtRest() {
    for (Part part : meshing.undivided) {
      part.update(tolerance);
      part.findTangent();
    }
    return meshing.undivided;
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

  /** Returns the live change of the equations' values in the last committed step. */
  public double[] lastChange() {
    return lastChange;
  }

  /** Sets the relative error allowed inside elements. */
  public void setTolerance(double allowed) {
    tolerance = allowed;
  }

  public void scaleLoads(double[] factors) {
    if (loads.scale(factors)) {
      current = false;
      for (Part part : parts) {
        part.element().scaleLoads(factors);
      }
    }
  }

  /** Adds a share of a change to the trial values of the equations. */
  public void move(double share, double[] change) {
    Vectors.addScaled(share, change, values);
    constraints.place(values, motion().displacements());
    current = false;
  }

  /** Brings the elements' forces up to date. Returns false if an element finds no state. */
  public boolean evaluate() {
    if (!current) {
      motion().turnNodes();
      workers.run(parts.length, update);
      Arrays.fill(resisting, 0);
      current = true;
      for (Part part : parts) {
        addForces(part);
      }
    }
    return current;
  }

  private void addForces(Part part) {
    current &= !part.hasFailed();
    int[] freedoms = part.freedoms();
    double[] forces = part.forces();
    for (int i = 0; i < freedoms.length; i++) {
      resisting[freedoms[i]] += forces[i];
    }
  }

  public Optional<Part> failedPart() {
    return meshing.parts.stream().filter(Part::hasFailed).findFirst();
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
    workers.run(parts.length, findTangent);
    Arrays.fill(matrix.values(), 0);
    for (int i = 0; i < parts.length; i++) {
      scatters[i].add(parts[i].stiffness(), matrix);
    }
    constraints.addStiffness(unbalance, matrix);
  }

  /** Makes the evaluated trial state the committed one. */
  public void commit() {
    workers.run(parts.length, commit);
    motion().commit();
    advance(values, committedValues, lastChange);
    advance(loads.factors(), committedFactors, lastFactorChange);
  }

  private static void advance(double[] trial, double[] committed, double[] change) {
    for (int i = 0; i < trial.length; i++) {
      change[i] = trial[i] - committed[i];
      committed[i] = trial[i];
    }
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
    for (Part part : parts) {
      part.element().revert();
    }
    double[] factors = committedFactors.clone();
    Vectors.addScaled(share, lastFactorChange, factors);
    scaleLoads(factors);
    Vectors.copy(committedValues, values);
    move(share, lastChange);
  }

  /** Saves or restores the committed state, and reverts to it. */
  void transfer(StateStream stream) {
    stream.transfer(committedValues);
    stream.transfer(committedFactors);
    stream.transfer(lastChange);
    stream.transfer(lastFactorChange);
    stream.transfer(inertia.velocities());
    stream.transfer(inertia.accelerations());
    motion().transfer(stream);
    for (Part part : parts) {
      part.element().transfer(stream);
    }
    revert();
  }
}
