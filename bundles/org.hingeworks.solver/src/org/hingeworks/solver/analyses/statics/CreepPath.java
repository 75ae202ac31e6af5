package org.hingeworks.solver.analyses.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * Time under constant loads. Each step creeps under the forces at its start, and is short enough
 * that this changes no strain by more than a share of the largest elastic one.
 */
final class CreepPath implements LoadingPath, StepControl {
  private static final double SHARE = 0.005;

  /** An element's committed creep, and the forces over A, Iy and Iz that it then carried. */
  private record Creeping(
      ElementInstance element, CreepLaw law, Section section, double[] creep, double[] stresses) {
    /**
     * Returns the root mean square over the section, of three values like a stress and its slopes.
     */
    double size(double[] values, int at) {
      SectionConstants c = section.constants();
      return Math.sqrt(
          values[at] * values[at]
              + (values[at + 1] * values[at + 1] * c.inertiaY()
                      + values[at + 2] * values[at + 2] * c.inertiaZ())
                  / c.area());
    }

    /** Returns the changes of all its creep values in some time. */
    double[] growth(double time) {
      int half = stresses.length;
      double[] growth = new double[2 * half];
      for (int i = 0; i < half; i++) {
        double effective = size(stresses, i - i % ElementInstance.STRAINS);
        growth[half + i] = law.recoverable(stresses[i], effective, creep[half + i], time);
        growth[i] = growth[half + i] + law.steady(stresses[i], effective, time);
      }
      return growth;
    }

    double largest(double[] values) {
      return IntStream.range(0, stresses.length / ElementInstance.STRAINS)
          .mapToDouble(k -> size(values, ElementInstance.STRAINS * k))
          .max()
          .orElse(0);
    }
  }

  private final Structure structure;
  private final double duration;
  private final double longest;
  private final List<Creeping> all = new ArrayList<>();

  CreepPath(Structure structure, List<CreepLaw> laws, double duration, int steps) {
    this.structure = structure;
    this.duration = duration;
    longest = duration / steps;
    for (CreepLaw law : laws) {
      for (PreparedModel.Member member : structure.model().members(law.members())) {
        for (ElementInstance element : structure.activation().elementsOf(member)) {
          double middle = Arrays.stream(element.stations()).average().orElseThrow();
          all.add(
              new Creeping(
                  element,
                  law,
                  Stretch.covering(member.design()).stream()
                      .filter(stretch -> stretch.to() > middle)
                      .findFirst()
                      .orElseThrow()
                      .section(),
                  element.creep().clone(),
                  new double[element.creep().length / 2]));
        }
      }
    }
    structure.evaluate();
    commit();
  }

  @Override
  public double next(int step, double position) {
    double elastic =
        all.stream()
            .mapToDouble(c -> c.largest(c.stresses()) / c.section().material().modulus())
            .max()
            .orElse(0);
    double size = longest;
    while (size > 1e-9 * longest && largestGrowth(size) > SHARE * Math.max(elastic, 1e-9)) {
      size /= 2;
    }
    return position >= duration
        ? Double.NaN
        : position + 1.001 * size < duration ? position + size : duration;
  }

  private double largestGrowth(double time) {
    return all.stream().mapToDouble(c -> c.largest(c.growth(time))).max().orElse(0);
  }

  @Override
  public double share(int step, double position) {
    return position / duration;
  }

  @Override
  public void begin(double from, double to) {
    for (Creeping creeping : all) {
      Vectors.copy(creeping.creep(), creeping.element().creep());
      Vectors.addScaled(1, creeping.growth(to - from), creeping.element().creep());
    }
    structure.passLoads();
  }

  @Override
  public void commit() {
    for (Creeping creeping : all) {
      Vectors.copy(creeping.element().creep(), creeping.creep());
      double[] stresses = creeping.stresses();
      double[] forces =
          new double[stresses.length / ElementInstance.STRAINS * Capability.Stations.VALUES];
      creeping.element().stationForces(forces, 0);
      SectionConstants c = creeping.section().constants();
      for (int i = 0, at = 0;
          i < stresses.length;
          i += ElementInstance.STRAINS, at += Capability.Stations.VALUES) {
        stresses[i] = forces[at] / c.area();
        PlanePoint moments =
            new PlanePoint(forces[at + 4], forces[at + 5])
                .turned(-creeping.section().axes().angle());
        stresses[i + 1] = moments.y() / c.inertiaY();
        stresses[i + 2] = moments.z() / c.inertiaZ();
      }
    }
  }

  @Override
  public void transfer(StateStream stream) {
    for (Creeping creeping : all) {
      stream.transfer(creeping.creep());
      stream.transfer(creeping.stresses());
    }
  }
}
