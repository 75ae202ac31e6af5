package org.hingeworks.solver.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.results.Table;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.output.Columns;
import org.hingeworks.solver.output.ModalResponse;
import org.hingeworks.solver.strategy.Modes;
import org.hingeworks.solver.structure.Structure;

/** Peak linear response from modes and a spectrum. */
public final class SpectrumKind implements Kind<Analysis> {
  private static final double ENOUGH_MASS = 0.9;

  private static final Parameter<List<String>> ALONG =
      Parameter.choice(
              "along", "The axes that are shaken; their results combine by SRSS", "x", "y", "z")
          .optional()
          .list();
  private static final Parameter<List<Double>> SCALE =
      Parameter.quantity(
              "scale", Dimension.NONE, "Multiplies the spectrum: one factor, or one for each axis")
          .positive()
          .optional()
          .list();
  private static final Parameter<Double> ANGLE =
      Parameter.angle("angle", "Turns those axes, and those of rotations, about Z").orElse(0.0);
  private static final Parameter<Integer> MODES =
      Parameter.count("modes", "How many; by default enough for 90 % of the mass, up to 192")
          .between(1, 1000)
          .optional();
  private static final Parameter<Double> DAMPING =
      Parameter.quantity(
              "damping", Dimension.NONE, "For CQC, a record and the elastic Eurocode spectrum")
          .between(0.001, 0.9)
          .usually(0.1, 25, "%")
          .orElse(0.05);
  private static final Parameter<String> RULE =
      Parameter.choice("combine", "The rule for modes", "cqc", "srss").orElse("cqc");

  @Override
  public String name() {
    return "spectrum";
  }

  @Override
  public String help() {
    return "Combines the peaks of the modes for every result, and leaves the state unchanged";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Stream.concat(
            Stream.of(ALONG, SCALE, RotationSpectrum.PARAMETER, ANGLE, MODES, DAMPING, RULE),
            DesignSpectrum.SOURCES.stream())
        .toList();
  }

  @Override
  public Analysis create(Arguments arguments) {
    int axes = arguments.get(ALONG).size();
    if (arguments.get(SCALE).size() > 1 && arguments.get(SCALE).size() != axes
        || Set.copyOf(arguments.get(ALONG)).size() != axes) {
      throw arguments.refuse(ALONG, "name each axis once, with one scale or one for each.");
    }
    List<RotationSpectrum> rotations =
        arguments.get(RotationSpectrum.PARAMETER).stream()
            .map(own -> RotationSpectrum.of(own, arguments.get(ANGLE), arguments.get(DAMPING)))
            .toList();
    if (rotations.stream().map(RotationSpectrum::about).distinct().count() < rotations.size()) {
      throw arguments.refuse(RotationSpectrum.PARAMETER, "give one rotation for each axis.");
    }
    if (axes > 0) {
      return new Combination(
          arguments, DesignSpectrum.of(arguments, arguments.get(DAMPING)), rotations);
    }
    if (rotations.isEmpty()
        || arguments.has(SCALE)
        || DesignSpectrum.SOURCES.stream().anyMatch(arguments::has)) {
      throw arguments.refuse(ALONG, "add along, with the axes that the spectrum shakes.");
    }
    return new Combination(arguments, period -> 0, rotations);
  }

  /**
   * One component of the ground's motion, whose unit acceleration gives the freedoms r.
   *
   * @param forces M r, on the equations
   * @param mass r' M r, over the freedoms that are free
   */
  private record Component(double[] forces, double mass, DoubleUnaryOperator spectrum) {
    static Component of(Structure structure, double[] influence, DoubleUnaryOperator spectrum) {
      double[] forces = new double[structure.constraints().size()];
      double[] masses = structure.inertia().masses();
      double mass = 0;
      for (int i = 0; i < masses.length; i++) {
        if (structure.constraints().isFree(i)) {
          structure.constraints().addForce(i, masses[i] * influence[i], forces);
          mass += masses[i] * influence[i] * influence[i];
        }
      }
      return new Component(forces, mass, spectrum);
    }

    double participation(Modes modes, int mode) {
      return Vectors.dot(forces, modes.shape(mode));
    }

    double massShare(Modes modes) {
      return IntStream.range(0, modes.count())
          .mapToDouble(mode -> Math.pow(participation(modes, mode), 2) / mass)
          .sum();
    }
  }

  private record Combination(
      Arguments arguments, DoubleUnaryOperator spectrum, List<RotationSpectrum> rotations)
      implements Analysis {
    private List<Vector3> axes() {
      return arguments.get(ALONG).stream()
          .map(word -> Vector3.axis("xyz".indexOf(word)).turned(Vector3.Z, arguments.get(ANGLE)))
          .toList();
    }

    @Override
    public void check(FlatModel model, Problems problems) {
      Shared.requireMass(model, arguments);
    }

    @Override
    public void check(Structure structure) {
      axes().forEach(axis -> Shared.requireFreeMass(structure, axis, arguments.source(ALONG)));
      double all = Arrays.stream(structure.inertia().masses()).sum();
      for (RotationSpectrum rotation : rotations) {
        double moved = Component.of(structure, rotation.influence(structure), spectrum).mass();
        if (moved <= all * Math.pow(structure.model().nearness(), 2)) {
          throw new InputException(
              rotation.source(),
              "this rotation moves no mass. Add a moment of inertia, or give another centre.");
        }
      }
    }

    private List<Component> components(Structure structure) {
      List<Double> scales = arguments.getOr(SCALE, List.of(1.0));
      List<Component> all = new ArrayList<>();
      for (Vector3 axis : axes()) {
        double scale = scales.get(Math.min(all.size(), scales.size() - 1));
        all.add(
            Component.of(
                structure,
                GroundComponent.influence(structure, axis, false, Optional.empty()),
                period -> scale * spectrum.applyAsDouble(period)));
      }
      rotations.forEach(
          own -> all.add(Component.of(structure, own.influence(structure), own.spectrum())));
      return all;
    }

    @Override
    public void run(AnalysisRun run) {
      List<Component> components = components(run.structure());
      ToDoubleFunction<Modes> leastShare =
          modes -> components.stream().mapToDouble(own -> own.massShare(modes)).min().orElse(0);
      Optional<Modes> found =
          Modes.of(run.structure(), run.tangent(), arguments.getOr(MODES, 12), false);
      for (int count = 24;
          count <= 192
              && !arguments.has(MODES)
              && found.filter(modes -> leastShare.applyAsDouble(modes) < ENOUGH_MASS).isPresent();
          count *= 2) {
        found = Modes.of(run.structure(), run.tangent(), count, false);
      }
      if (found.isEmpty() || run.tangent().negativePivots() > 0) {
        run.stop("without stable modes. Check the state that it starts from.");
        return;
      }
      Modes modes = found.get();
      String share = Units.of("%").format(leastShare.applyAsDouble(modes));
      run.report(Words.count(modes.count(), "mode") + " with " + share + " of the mass");
      if (leastShare.applyAsDouble(modes) < ENOUGH_MASS) {
        run.warn(
            "The modes hold only "
                + share
                + " of the mass, so forces may be too low. Ask for more.");
      }
      run.table(ordinates(run, modes));
      combine(run, modes, components);
    }

    /** Lists each spectrum at the period of each mode. */
    private Table ordinates(AnalysisRun run, Modes modes) {
      Columns columns = run.columns().add("period", Dimension.TIME);
      List<DoubleUnaryOperator> values = new ArrayList<>(List.of(period -> period));
      if (!axes().isEmpty()) {
        columns.add("acceleration", Dimension.ACCELERATION);
        values.add(spectrum);
      }
      for (RotationSpectrum rotation : rotations) {
        columns.add("angular_acceleration_" + rotation.about(), Units.of("rad/s2"));
        values.add(rotation.spectrum());
      }
      Table.Builder list = new Table.Builder("spectrum", List.of("mode"), columns.list());
      for (int mode = 0; mode < modes.count(); mode++) {
        double period = 2 * Math.PI / modes.circularFrequency(mode);
        list.add(
            List.of(String.valueOf(mode + 1)),
            values.stream().mapToDouble(value -> value.applyAsDouble(period)).toArray());
      }
      return list.build();
    }

    private void combine(AnalysisRun run, Modes modes, List<Component> components) {
      ModalResponse response = new ModalResponse(run.structure());
      int count = modes.count();
      double[][] values = new double[count][];
      double[][] amplitudes = new double[count][];
      for (int i = 0; i < count; i++) {
        int mode = i;
        double w = modes.circularFrequency(mode);
        values[mode] = response.of(modes.shape(mode));
        amplitudes[mode] =
            components.stream()
                .mapToDouble(
                    own ->
                        own.participation(modes, mode)
                            * own.spectrum().applyAsDouble(2 * Math.PI / w)
                            / (w * w))
                .toArray();
      }
      double[] peaks = new double[values[0].length];
      for (int i = 0; i < count * count; i++) {
        double[] first = values[i / count];
        double[] second = values[i % count];
        double weight =
            correlation(modes, i / count, i % count)
                * Vectors.dot(amplitudes[i / count], amplitudes[i % count]);
        for (int k = 0; k < peaks.length && weight != 0; k++) {
          peaks[k] += weight * first[k] * second[k];
        }
      }
      Arrays.setAll(peaks, k -> Math.sqrt(Math.max(0, peaks[k])));

      response.tables(peaks).forEach(run::table);
      Unit force = run.structure().model().units().unit(Dimension.FORCE);
      run.report("base shear: x " + force.format(peaks[0]) + ", y " + force.format(peaks[1]));
    }

    /** Der Kiureghian's coefficient for modes of equal damping. */
    private double correlation(Modes modes, int i, int j) {
      if (arguments.get(RULE).equals("srss")) {
        return i == j ? 1 : 0;
      }
      double r = modes.circularFrequency(j) / modes.circularFrequency(i);
      double square = Math.pow(arguments.get(DAMPING), 2);
      return 8
          * square
          * (1 + r)
          * Math.pow(r, 1.5)
          / (Math.pow(1 - r * r, 2) + 4 * square * r * (1 + r) * (1 + r));
    }
  }
}
