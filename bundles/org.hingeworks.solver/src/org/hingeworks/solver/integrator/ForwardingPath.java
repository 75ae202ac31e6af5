package org.hingeworks.solver.integrator;

import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.linear.Tangent;

/** Another path, with something added by a subclass. */
public abstract class ForwardingPath implements LoadingPath {
  private final LoadingPath path;

  public ForwardingPath(LoadingPath path) {
    this.path = path;
  }

  @Override
  public void begin(double from, double to) {
    path.begin(from, to);
  }

  @Override
  public void addForces(double[] driving, double[] viscous) {
    path.addForces(driving, viscous);
  }

  @Override
  public boolean isDynamic() {
    return path.isDynamic();
  }

  @Override
  public void subtractForces(double[] unbalance) {
    path.subtractForces(unbalance);
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    path.addStiffness(matrix);
  }

  @Override
  public boolean refactored(Tangent tangent) {
    return path.refactored(tangent);
  }

  @Override
  public void correct(Tangent tangent, double[] residual, double[] change) {
    path.correct(tangent, residual, change);
  }

  @Override
  public void move(double change) {
    path.move(change);
  }

  @Override
  public boolean isOnTarget() {
    return path.isOnTarget();
  }
}
