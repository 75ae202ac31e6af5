package org.hingeworks.solver.analyses.modal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Peak;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.analyses.DesignSpectrum;
import org.hingeworks.solver.analyses.GroundComponent;
import org.hingeworks.solver.linear.Linearisation;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.linear.OneWayBars;
import org.hingeworks.solver.recorders.ModalResponse;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** Runs a {@link SpectrumKind}. */
record SpectrumAnalysis(
    Arguments arguments, DoubleUnaryOperator spectrum, List<RotationSpectrum> rotations)
    implements Analysis {
  private static final double ENOUGH_MASS = 0.9;
  private static final int MAX_MODES = 192;

  /**
   * What a sway in one sense gives.
   *
   * @param slack the bars that it leaves slack
   * @param preloads the forces of the one-way bars that are engaged and loaded at first
   */
  private record Sense(
      Modes modes,
      ModalResponse response,
      double[] peaks,
      Set<ElementInstance> slack,
      Map<ElementInstance, Double> preloads,
      Optional<String> assumptions) {}

  private List<Vector3> axes() {
    double angle = arguments.get(SpectrumKind.ANGLE);
    return arguments.get(SpectrumKind.ALONG).stream()
        .map(word -> Vector3.axis("xyz".indexOf(word)).turned(Vector3.Z, angle))
        .toList();
  }

  @Override
  public void check(PreparedModel model, Problems problems) {
    CommonParameters.requireMass(model, arguments);
  }

  @Override
  public void check(Structure structure) {
    Source along = arguments.source(SpectrumKind.ALONG);
    axes().forEach(axis -> CommonParameters.requireFreeMass(structure, axis, along));
    double all = Arrays.stream(structure.inertia().masses()).sum();
    for (RotationSpectrum rotation : rotations) {
      double moved =
          SpectrumComponent.of(structure, rotation.influence(structure), spectrum, 1).mass();
      if (moved <= all * Math.pow(structure.model().nearness(), 2)) {
        throw new InputException(
            rotation.source(),
            "this rotation moves no mass. Add a moment of inertia, or give another centre.");
      }
    }
  }

  private List<SpectrumComponent> components(Structure structure) {
    List<Double> scales = arguments.getOr(SpectrumKind.SCALE, List.of(1.0));
    List<SpectrumComponent> all = new ArrayList<>();
    for (Vector3 axis : axes()) {
      double scale = scales.get(Math.min(all.size(), scales.size() - 1));
      all.add(
          SpectrumComponent.of(
              structure,
              GroundComponent.influence(structure, axis, false, Optional.empty()),
              period -> scale * spectrum.applyAsDouble(period),
              DesignSpectrum.behaviour(arguments)));
    }
    rotations.forEach(
        own ->
            all.add(SpectrumComponent.of(structure, own.influence(structure), own.spectrum(), 1)));
    return all;
  }

  private static double leastShare(List<SpectrumComponent> components, Modes modes) {
    return components.stream().mapToDouble(own -> own.massShare(modes)).min().orElse(0);
  }

  @Override
  public void run(AnalysisRun run) {
    List<SpectrumComponent> components = components(run.structure());
    List<Sense> senses = new ArrayList<>();
    boolean stable = true;
    Linearisation linear = Linearisation.nearest(run.structure(), run.tangent(), true);
    for (int sense = 0; sense < 2 && stable; sense++) {
      linear = sense == 0 ? linear : linear.reversed();
      if (senses.isEmpty() || !senses.get(0).slack().equals(linear.bars().slack())) {
        Optional<Sense> found = respond(run, linear, components);
        found.ifPresent(senses::add);
        stable = found.isPresent();
      }
      run.structure().revert();
      if (!linear.bars().exist()) {
        break;
      }
    }
    if (stable) {
      report(run, senses, components);
    } else {
      run.stop(
          "without stable modes. Check the state that it starts from, and that any tension rods"
              + " hold the frame in both senses.");
    }
  }

  private Optional<Sense> respond(
      AnalysisRun run, Linearisation linear, List<SpectrumComponent> components) {
    Optional<Modes> found = Modes.of(linear, arguments.getOr(SpectrumKind.MODES, 12));
    for (int count = 24;
        count <= MAX_MODES
            && !arguments.has(SpectrumKind.MODES)
            && found.filter(modes -> leastShare(components, modes) < ENOUGH_MASS).isPresent();
        count *= 2) {
      found = Modes.of(linear, count);
    }
    if (found.isEmpty() || !linear.isStable()) {
      return Optional.empty();
    }
    Modes modes = found.get();
    boolean cqc = arguments.get(SpectrumKind.RULE).equals("cqc");
    ModalResponse response = new ModalResponse(linear);
    double[] peaks =
        new ModalCombination(modes, components, cqc ? arguments.get(SpectrumKind.DAMPING) : 0)
            .peaks(response);
    OneWayBars bars = linear.bars();
    return Optional.of(
        new Sense(modes, response, peaks, bars.slack(), bars.preloaded(), linear.assumptions()));
  }

  /** Each result is the larger of those of the senses. */
  private void report(AnalysisRun run, List<Sense> senses, List<SpectrumComponent> components) {
    Sense first = senses.get(0);
    Sense last = senses.get(senses.size() - 1);
    double least =
        Math.min(leastShare(components, first.modes()), leastShare(components, last.modes()));
    String share = Units.of("%").format(least);
    run.report(Words.count(first.modes().count(), "mode") + " with " + share + " of the mass");
    if (least < ENOUGH_MASS) {
      run.warn(
          "The modes hold only " + share + " of the mass, so forces may be too low. Ask for more.");
    }
    first
        .assumptions()
        .map(text -> first == last ? text : text + "; results are the larger of the two senses")
        .ifPresent(run::report);
    run.table(ordinates(run, first.modes()));
    double[] peaks = first.peaks().clone();
    Arrays.setAll(peaks, k -> Math.max(peaks[k], last.peaks()[k]));
    List<Table> tables = first.response().tables(peaks);
    tables.forEach(run::table);
    Unit force = run.structure().model().units().unit(Dimension.FORCE);
    run.report("base shear: x " + force.format(peaks[0]) + ", y " + force.format(peaks[1]));
    double behaviour = DesignSpectrum.behaviour(arguments);
    if (behaviour > 1) {
      run.report("displacements and drifts are multiplied by q = " + Numbers.brief(behaviour));
    }
    List<Peak> largest = ModalResponse.peaksOf(tables);
    run.setPeaks(largest);
    first.response().storeyFindings(largest).forEach(run::report);
    judge(run, first.response(), peaks);
    senses.stream()
        .flatMap(sense -> sense.response().warnings().stream())
        .limit(1)
        .forEach(run::warn);
    warnOfSlackening(run, senses, tables);
  }

  /** A limit holds for the size of the starting state's result plus the peak. */
  private static void judge(AnalysisRun run, ModalResponse response, double[] peaks) {
    double[] totals = response.atRest();
    Arrays.setAll(totals, k -> Math.abs(totals[k]) + peaks[k]);
    List<String> findings = new ArrayList<>();
    response.judge(response.tables(totals), findings).forEach(run::table);
    findings.forEach(run::report);
  }

  /** A pretensioned rod counts in both senses, which holds only while it stays taut. */
  private static void warnOfSlackening(AnalysisRun run, List<Sense> senses, List<Table> tables) {
    for (Map.Entry<ElementInstance, Double> bar : senses.get(0).preloads().entrySet()) {
      String name = bar.getKey().member().name();
      Table forces =
          tables.stream()
              .filter(table -> table.field().name().equals(Schema.MEMBER_FORCES.id()))
              .findFirst()
              .orElseThrow();
      if (senses.stream().noneMatch(sense -> sense.slack().contains(bar.getKey()))
          && forces.values()[forces.field().indexOf(Variable.AXIAL_FORCE.id(), name)]
              > bar.getValue()) {
        run.warn(
            name
                + " acts one way, and would go slack: the spectrum changes its force by more than"
                + " it carries at first. It counts as taut here, so check with a history, or start"
                + " without its prestress.");
        return;
      }
    }
  }

  /** Lists each spectrum at the period of each mode. */
  private Table ordinates(AnalysisRun run, Modes modes) {
    Columns columns = Schema.SPECTRUM.columns(run.units());
    List<DoubleUnaryOperator> values = new ArrayList<>(List.of(period -> period));
    if (!axes().isEmpty()) {
      columns.add(Variable.SPECTRAL_ACCELERATION);
      values.add(spectrum);
    }
    for (RotationSpectrum rotation : rotations) {
      columns.add(
          new Column(
              Variable.SPECTRAL_ROTATION.along(rotation.about()),
              Variable.SPECTRAL_ROTATION.unit(run.units())));
      values.add(rotation.spectrum());
    }
    Table.Builder list = Schema.SPECTRUM.table(columns);
    for (int mode = 0; mode < modes.count(); mode++) {
      double period = 2 * Math.PI / modes.circularFrequency(mode);
      list.add(
          List.of(String.valueOf(mode + 1)),
          values.stream().mapToDouble(value -> value.applyAsDouble(period)).toArray());
    }
    return list.build();
  }
}
