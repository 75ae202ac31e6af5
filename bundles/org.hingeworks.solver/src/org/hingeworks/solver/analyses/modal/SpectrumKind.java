package org.hingeworks.solver.analyses.modal;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.analyses.DesignSpectrum;

/** Peak linear response from modes and a spectrum. */
public final class SpectrumKind extends AbstractKind<Analysis> {

  static final Parameter<List<String>> ALONG =
      Parameter.choice(
              "along", "The axes that are shaken; their results combine by SRSS", "x", "y", "z")
          .optional()
          .list();
  static final Parameter<List<Double>> SCALE =
      Parameter.quantity(
              "scale", Dimension.NONE, "Multiplies the spectrum: one factor, or one for each axis")
          .positive()
          .optional()
          .list();
  static final Parameter<Double> ANGLE =
      Parameter.angle("angle", "Turns the shaken axes, and those of rotations, about Z")
          .orElse(0.0);
  static final Parameter<Integer> MODES =
      Parameter.count("modes", "How many; by default enough for 90 % of the mass, up to 192")
          .between(1, 1000)
          .optional();
  static final Parameter<Double> DAMPING =
      Parameter.quantity(
              "damping",
              Dimension.NONE,
              "The share of critical damping for CQC, a record and the elastic Eurocode spectrum")
          .between(0.001, 0.9)
          .usually(0.1, 25, "%")
          .orElse(0.05);
  static final Parameter<String> RULE =
      Parameter.choice("combine", "The rule for modes", "cqc", "srss").orElse("cqc");

  public SpectrumKind() {
    super(
        "spectrum",
        "Combines the peaks of the modes for every result, and leaves the state unchanged",
        Stream.concat(
                Stream.of(ALONG, SCALE, RotationSpectrum.PARAMETER, ANGLE, MODES, DAMPING, RULE),
                DesignSpectrum.SOURCES.stream())
            .toList());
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
      return new SpectrumAnalysis(
          arguments, DesignSpectrum.of(arguments, arguments.get(DAMPING)), rotations);
    }
    if (rotations.isEmpty()
        || arguments.has(SCALE)
        || DesignSpectrum.SOURCES.stream().anyMatch(arguments::has)) {
      throw arguments.refuse(ALONG, "add along, with the axes that the spectrum shakes.");
    }
    return new SpectrumAnalysis(arguments, period -> 0, rotations);
  }
}
