package org.hingeworks.solver.analyses;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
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
          .list();
  private static final Parameter<List<Double>> SCALE =
      Parameter.quantity(
              "scale", Dimension.NONE, "Multiplies the spectrum: one factor, or one for each axis")
          .positive()
          .optional()
          .list();
  private static final Parameter<Double> ANGLE =
      Parameter.angle("angle", "Turns those axes about Z").orElse(0.0);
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
            Stream.of(ALONG, SCALE, ANGLE, MODES, DAMPING, RULE), DesignSpectrum.SOURCES.stream())
        .toList();
  }

  @Override
  public Analysis create(Arguments arguments) {
    int axes = arguments.get(ALONG).size();
    if (arguments.get(SCALE).size() > 1 && arguments.get(SCALE).size() != axes
        || Set.copyOf(arguments.get(ALONG)).size() != axes) {
      throw arguments.refuse(ALONG, "name each axis once, with one scale or one for each.");
    }
    return new Combination(arguments, DesignSpectrum.of(arguments, arguments.get(DAMPING)));
  }

  private record Combination(Arguments arguments, DoubleUnaryOperator spectrum)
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
    }

    private double leastMassShare(Modes modes) {
      return axes().stream()
          .mapToDouble(
              axis ->
                  IntStream.range(0, modes.count())
                      .mapToDouble(mode -> modes.massShare(mode, axis))
                      .sum())
          .min()
          .orElse(0);
    }

    @Override
    public void run(AnalysisRun run) {
      Optional<Modes> found =
          Modes.of(run.structure(), run.tangent(), arguments.getOr(MODES, 12), false);
      for (int count = 24;
          count <= 192
              && !arguments.has(MODES)
              && found.filter(modes -> leastMassShare(modes) < ENOUGH_MASS).isPresent();
          count *= 2) {
        found = Modes.of(run.structure(), run.tangent(), count, false);
      }
      if (found.isEmpty() || run.tangent().negativePivots() > 0) {
        run.stop("without stable modes. Check the state that it starts from.");
        return;
      }
      Modes modes = found.get();
      String share = Units.of("%").format(leastMassShare(modes));
      run.report(Words.count(modes.count(), "mode") + " with " + share + " of the mass");
      if (leastMassShare(modes) < ENOUGH_MASS) {
        run.warn(
            "The modes hold only "
                + share
                + " of the mass, so forces may be too low. Ask for more.");
      }
      combine(run, modes);
    }

    private void combine(AnalysisRun run, Modes modes) {
      ModalResponse response = new ModalResponse(run.structure());
      int count = modes.count();
      double[][] values = new double[count][];
      double[][] amplitudes = new double[count][];
      Columns columns =
          run.columns().add("period", Dimension.TIME).add("acceleration", Dimension.ACCELERATION);
      Table.Builder list = new Table.Builder("spectrum", List.of("mode"), columns.list());
      List<Double> scales = arguments.getOr(SCALE, List.of(1.0));
      for (int i = 0; i < count; i++) {
        int mode = i;
        double w = modes.circularFrequency(mode);
        double acceleration = spectrum.applyAsDouble(2 * Math.PI / w);
        list.add(List.of(String.valueOf(mode + 1)), 2 * Math.PI / w, acceleration);
        values[mode] = response.of(modes.shape(mode));
        amplitudes[mode] =
            IntStream.range(0, axes().size())
                .mapToDouble(
                    a ->
                        scales.get(Math.min(a, scales.size() - 1))
                            * modes.participation(mode, axes().get(a))
                            * acceleration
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
      run.table(list.build());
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
