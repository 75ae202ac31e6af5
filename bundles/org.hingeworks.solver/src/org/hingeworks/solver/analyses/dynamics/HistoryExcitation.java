package org.hingeworks.solver.analyses.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.results.Peak;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.analyses.GroundComponent;
import org.hingeworks.solver.analyses.ScaledRecord;
import org.hingeworks.solver.integrator.Newmark;
import org.hingeworks.solver.structure.Structure;

/** All that acts in time in one history: the ground, single supports, and loads. */
final class HistoryExcitation implements Newmark.Excitation {
  /** A load case whose factor follows a record. */
  record VaryingLoad(String load, ScaledRecord signal) {}

  private record Uniform(GroundComponent component, double[] influence) {}

  private record Shift(int variable, double share, DoubleUnaryOperator displacement) {}

  private final Structure structure;
  private final List<Uniform> uniform = new ArrayList<>();
  private final List<Shift> shifts = new ArrayList<>();
  private final List<GroundComponent> components;
  private final List<VaryingLoad> loads;
  private final int[] cases;
  private final double[] startFactors;
  private final double[] startShifts;

  /** Throws an input error for a component that would move nothing. */
  HistoryExcitation(
      Structure structure, List<GroundComponent> components, List<VaryingLoad> loads) {
    this.structure = structure;
    this.loads = loads;
    this.components = components;
    cases = loads.stream().mapToInt(load -> structure.model().load(load.load()).index()).toArray();
    startFactors = structure.loads().factors().clone();
    startShifts = structure.loads().shifts().clone();
    for (GroundComponent component : components) {
      if (component.supports().isEmpty()) {
        uniform.add(new Uniform(component, component.influence(structure)));
      } else {
        addShifts(component);
      }
      if (component.supports().isEmpty() && component.direction().isTranslation()) {
        CommonParameters.requireFreeMass(structure, component.axis(), component.source());
      }
    }
  }

  private void addShifts(GroundComponent component) {
    DoubleUnaryOperator displacement = component.displacement();
    for (String name : component.supports()) {
      for (int i = 0; i < 3; i++) {
        Direction direction =
            Direction.RIGID_MOTIONS.get(component.direction().ordinal() / 3 * 3 + i);
        int variable =
            structure.constraints().supportOf(structure.model().node(name).index(), direction);
        if (Math.abs(component.axis().get(i)) < 1e-12) {
          continue;
        }
        if (variable < 0 || structure.model().held().contains(direction)) {
          throw new InputException(
              component.source(),
              "no support holds "
                  + name
                  + " in "
                  + direction.word()
                  + ". Name only supports that do.");
        }
        shifts.add(new Shift(variable, component.axis().get(i), displacement));
      }
    }
  }

  /** Returns the time, and the uniform acceleration of the ground along the three axes. */
  double[] row(double time) {
    double[] row = {time, 0, 0, 0};
    for (Uniform part : uniform) {
      GroundComponent component = part.component();
      for (int axis = 0; axis < 3 && component.direction().isTranslation(); axis++) {
        row[1 + axis] += component.axis().get(axis) * component.signal().at(time);
      }
    }
    return row;
  }

  /**
   * Returns a line on the peak accelerations that were applied: those of the whole ground from the
   * peaks of the curve, and those of single supports from their records.
   */
  Optional<String> describePeaks(List<Peak> peaks, double duration) {
    Unit g = Units.of("g");
    StringJoiner parts = new StringJoiner(", ", "peak ground acceleration applied: ", "");
    parts.setEmptyValue("");
    for (Peak peak : peaks) {
      if (Variable.GROUND.names().contains(peak.column().name()) && Math.abs(peak.value()) > 1e-9) {
        parts.add(peak.column().name().substring(7) + " " + g.format(Math.abs(peak.value())));
      }
    }
    for (GroundComponent own : components) {
      GroundMotion motion = own.signal().motion();
      if (!own.supports().isEmpty() && motion.dimension().equals(Dimension.ACCELERATION)) {
        double peak =
            IntStream.rangeClosed(0, (int) (duration / motion.step()))
                .mapToDouble(i -> Math.abs(own.signal().at(i * motion.step())))
                .max()
                .orElse(0);
        parts.add(own.direction().word() + " " + g.format(peak) + " at " + own.supports().get(0));
      }
    }
    return Optional.of(parts.toString()).filter(line -> !line.isEmpty());
  }

  @Override
  public void ground(double time, int[] freedoms, double[] accelerations) {
    Arrays.fill(accelerations, 0);
    for (Uniform part : uniform) {
      double value = part.component().signal().at(time);
      for (int k = 0; k < freedoms.length; k++) {
        accelerations[k] += value * part.influence()[freedoms[k]];
      }
    }
  }

  @Override
  public void apply(double time) {
    if (cases.length + shifts.size() == 0) {
      return;
    }
    double[] factors = structure.loads().factors();
    Vectors.copy(startFactors, factors);
    for (int i = 0; i < cases.length; i++) {
      factors[cases[i]] += loads.get(i).signal().at(time);
    }
    double[] places = structure.loads().shifts();
    Vectors.copy(startShifts, places);
    shifts.forEach(
        shift ->
            places[shift.variable()] += shift.share() * shift.displacement().applyAsDouble(time));
    structure.applyLoads();
  }
}
