package org.hingeworks.mechanics.hysteresis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.PlasticPlane;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.material.Material;

/**
 * Springs in parallel: a sum of laws, each of whose strains is linear in the deformations: fibres,
 * bond or springs. It keeps their histories, and gives forces, tangent and energy by virtual work.
 * Fill it before its first response, and make a new one for each element.
 */
public final class Strands implements BasicLaw {
  /** One law over a volume. */
  private record Strand(Spring spring, double volume, int[] at, double[] arms) {
    /** Returns the law's strain for a unit of one deformation. */
    double arm(int deformation) {
      for (int i = 0; i < at.length; i++) {
        if (at[i] == deformation) {
          return arms[i];
        }
      }
      return 0;
    }
  }

  private final List<Strand> strands = new ArrayList<>();
  private final List<Strand> watched = new ArrayList<>();
  private final List<Freedom> freedoms = new ArrayList<>();
  private final List<Readout> readouts = new ArrayList<>();
  private int size;

  /** The end at which a beam's element reports its plastic deformation, or -1 for neither. */
  private int hingeEnd = -1;

  /** The plastic deformation, as last worked out since a commit. */
  private @Nullable PlasticPlane plane;

  /**
   * Adds a law whose strain is the sum of some deformations times their arms.
   *
   * @param volume multiplies its force; 1 if the law gives a force and no stress
   * @param at the indices of those deformations. One below 0 stands for what does not move
   */
  public Spring addLaw(Law law, double volume, int[] at, double... arms) {
    int[] kept = IntStream.range(0, at.length).filter(i -> at[i] >= 0).toArray();
    Spring spring = new Spring(law);
    strands.add(
        new Strand(
            spring,
            volume,
            Arrays.stream(kept).map(i -> at[i]).toArray(),
            Arrays.stream(kept).mapToDouble(i -> arms[i]).toArray()));
    return spring;
  }

  /**
   * Adds a fibre of a material, as {@link #addLaw} adds a law. The fibre counts in the yielded
   * share if it is ductile.
   */
  public Spring addFibre(
      Material material, double initialStrain, double volume, int[] at, double... arms) {
    Spring spring = addLaw(new FibreLaw(material.law(), initialStrain), volume, at, arms);
    if (Double.isFinite(material.yieldStrain())) {
      watched.add(strands.get(strands.size() - 1));
    }
    return spring;
  }

  /** Lets one of the laws count in the yielded share, by its volume. */
  public void countYield(Spring spring) {
    watched.add(
        strands.stream().filter(strand -> strand.spring() == spring).findFirst().orElseThrow());
  }

  /** Adds an elastic spring, as {@link #addLaw} adds a law. */
  public Spring addLinear(double stiffness, int[] at, double... arms) {
    return addLaw(Laws.linear(stiffness), 1, at, arms);
  }

  /** Adds a freedom of its own to a beam's six deformations, and returns its index. */
  public int addFreedom(Freedom freedom) {
    freedoms.add(freedom);
    return SIZE + freedoms.size() - 1;
  }

  /** Reports the plastic deformation of a beam's ductile fibres at its start (0) or its end (1). */
  public void reportPlasticAt(int end) {
    hingeEnd = end;
  }

  public void addReadout(Readout readout) {
    readouts.add(readout);
  }

  @Override
  public List<Freedom> freedoms() {
    return freedoms;
  }

  @Override
  public List<Readout> readouts() {
    return readouts;
  }

  @Override
  public boolean respond(double[] v, double[] q) {
    size = q.length;
    Arrays.fill(q, 0);
    for (Strand strand : strands) {
      double strain = 0;
      for (int i = 0; i < strand.at().length; i++) {
        strain += strand.arms()[i] * v[strand.at()[i]];
      }
      double force = strand.volume() * strand.spring().respond(strain).force;
      for (int i = 0; i < strand.at().length; i++) {
        q[strand.at()[i]] += strand.arms()[i] * force;
      }
    }
    return true;
  }

  @Override
  public void tangent(double[] k) {
    Arrays.fill(k, 0);
    for (Strand strand : strands) {
      int[] at = strand.at();
      double slope = strand.volume() * strand.spring().response.tangent;
      for (int i = 0; i < at.length; i++) {
        for (int j = 0; j < at.length; j++) {
          k[at[i] * size + at[j]] += slope * strand.arms()[i] * strand.arms()[j];
        }
      }
    }
  }

  @Override
  public void linearise(boolean unloads) {
    strands.forEach(strand -> strand.spring().linearise(unloads));
  }

  @Override
  public void commit() {
    strands.forEach(strand -> strand.spring().commit());
    plane = null;
  }

  @Override
  public void transfer(StateStream stream) {
    strands.forEach(strand -> strand.spring().transfer(stream));
    plane = null;
  }

  @Override
  public double storedEnergy() {
    return strands.stream()
        .mapToDouble(strand -> strand.volume() * strand.spring().response.stored)
        .sum();
  }

  @Override
  public double yieldedShare(int end) {
    return watched.isEmpty()
        ? 0
        : watched.stream()
                .mapToDouble(strand -> strand.volume() * strand.spring().yieldedShare())
                .sum()
            / watched.stream().mapToDouble(Strand::volume).sum();
  }

  @Override
  public double plastic(int end, int component) {
    if (end != hingeEnd) {
      return 0;
    }
    PlasticPlane known = plane;
    if (known == null) {
      known = fitPlane();
      plane = known;
    }
    return known.component(component);
  }

  /**
   * A fibre's arms tell its place, as its strain is (elongation + z turn_y - y turn_z) / length.
   */
  private PlasticPlane fitPlane() {
    PlasticPlane fitted = new PlasticPlane();
    for (Strand fibre : yieldedShare(0) > 0 ? watched : List.<Strand>of()) {
      if (fibre.arm(U) != 0) {
        double length = 1 / fibre.arm(U);
        fitted.add(
            fibre.volume(),
            length * (fibre.arm(ZI) - fibre.arm(ZJ)) / 2,
            length * (fibre.arm(YJ) - fibre.arm(YI)) / 2,
            length * fibre.spring().plastic());
      }
    }
    return fitted;
  }

  /** A fibre, whose plastic strain is what its stress leaves of its whole strain. */
  private static final class FibreLaw extends WrappedLaw {
    private final double initial;
    private final double compliance;
    private final double leastPlastic;

    FibreLaw(Law law, double initial) {
      super(law);
      this.initial = initial;
      compliance = 1 / law.stiffness();
      leastPlastic = 0.01 * law.yieldDeformation();
    }

    @Override
    public void follow(double strain, double[] state, int at, boolean commits, LawResponse out) {
      inner.follow(initial + strain, state, at, commits, out);
      out.complete(initial + strain, compliance, false);
      out.yielding = Math.abs(out.plastic) > leastPlastic;
    }
  }
}
