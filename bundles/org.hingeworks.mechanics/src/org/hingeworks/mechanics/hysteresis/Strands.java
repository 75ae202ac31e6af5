package org.hingeworks.mechanics.hysteresis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.BasicLaw;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;

/**
 * A sum of laws, each of whose strains is linear in the deformations: fibres, bond or springs. It
 * keeps their histories, and gives forces, tangent and energy by virtual work. Fill it before its
 * first response, and make a new one for each element.
 */
public final class Strands implements BasicLaw {
  /** One law over a volume. */
  private record Strand(Spring spring, double volume, int[] at, double[] arms) {}

  private final List<Strand> strands = new ArrayList<>();
  private final List<Strand> watched = new ArrayList<>();
  private final List<Freedom> freedoms = new ArrayList<>();
  private final List<Readout> readouts = new ArrayList<>();
  private int size;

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
   * Adds a fibre of a material in the same way. It counts in the yielded share if it is ductile.
   */
  public Spring addFibre(
      Material material, double initialStrain, double volume, int[] at, double... arms) {
    Spring spring =
        addLaw(new FibreLaw(material, initialStrain, new FibreResponse()), volume, at, arms);
    if (Double.isFinite(material.yieldStrain())) {
      watched.add(strands.get(strands.size() - 1));
    }
    return spring;
  }

  /** Lets one of its laws count in the yielded share, by its volume. */
  public void countYield(Spring spring) {
    watched.add(
        strands.stream().filter(strand -> strand.spring() == spring).findFirst().orElseThrow());
  }

  /** Adds an elastic spring in the same way. */
  public Spring addLinear(double stiffness, int[] at, double... arms) {
    return addLaw(Laws.linear(stiffness), 1, at, arms);
  }

  /** Adds a freedom of its own to a beam's six deformations, and returns its index. */
  public int addFreedom(Freedom freedom) {
    freedoms.add(freedom);
    return SIZE + freedoms.size() - 1;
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
  }

  @Override
  public void transfer(StateStream stream) {
    strands.forEach(strand -> strand.spring().transfer(stream));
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

  /** A material without shear, for one fibre. */
  private record FibreLaw(Material material, double initial, FibreResponse work) implements Law {
    @Override
    public double stiffness() {
      return material.modulus();
    }

    @Override
    public int stateSize() {
      return material.stateSize();
    }

    @Override
    public void follow(double strain, double[] state, int at, boolean commits, LawResponse out) {
      if (commits) {
        material.commit(initial + strain, 0, state, at, work);
      } else {
        material.respond(initial + strain, 0, state, at, work);
      }
      double elastic = work.stress / stiffness();
      double plastic = initial + strain - elastic;
      out.set(
          work.stress,
          work.tangent,
          work.stress * elastic / 2,
          plastic,
          Math.abs(plastic) > 0.01 * material.yieldStrain());
    }
  }
}
