package org.hingeworks.scenes.sections;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hingeworks.mechanics.element.Stretch;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.ShearCoupledLaw;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.study.Resultant;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.runs.RunResults;

/**
 * The strain and the stress of each fibre of one section, at each step. A run records the section's
 * strains; the fibres' materials are led through them again, from the first analysis on.
 */
public final class FibreHistory {
  private static final String STRAINS = Schema.SECTION_STRAINS.id();
  private static final String FORCES = Schema.MEMBER_FORCES.id();
  private static final List<String> COLUMNS =
      Variable.namesOf(Variable.AXIAL_STRAIN, Variable.CURVATURE, Variable.WARPING, Variable.TWIST);
  private final Section section;
  private final RunResults results;
  private final List<String> place;
  private final double[][] states;
  private final double[][] strains;
  private final double[][] stresses;

  /** Replays one of the {@link #places} of a member, in the model as it was run. */
  public FibreHistory(PreparedModel model, RunResults results, List<String> place) {
    double distance = results.distances(STRAINS)[results.rows(STRAINS).indexOf(place)];
    section =
        Stretch.fibresAt(model.members(List.of(place.get(0))).get(0).design(), distance)
            .orElseThrow();
    this.results = results;
    this.place = place;
    states =
        section.fibres().stream()
            .map(fibre -> new double[fibre.material().law().stateSize()])
            .toArray(double[][]::new);
    strains = new double[results.lastStep() + 1][states.length];
    stresses = new double[results.lastStep() + 1][states.length];
    replay(model, results, results.lastStep());
  }

  /** Returns the rows of a member's recorded sections. */
  public static List<List<String>> places(RunResults results, String member) {
    return results.has(STRAINS)
        ? results.rows(STRAINS).stream().filter(row -> row.get(0).equals(member)).toList()
        : List.of();
  }

  private void replay(PreparedModel model, RunResults analysis, int lastStep) {
    analysis
        .ending()
        .after()
        .map(analysis.run()::analysis)
        .ifPresent(
            earlier -> {
              int from =
                  model.analyses().stream()
                      .filter(each -> each.name().equals(analysis.analysis()))
                      .mapToInt(PreparedModel.AnalysisCase::afterStep)
                      .findFirst()
                      .orElse(PreparedModel.AnalysisCase.AT_END);
              replay(
                  model,
                  earlier,
                  from == PreparedModel.AnalysisCase.AT_END ? earlier.lastStep() : from);
            });
    int row = analysis.has(STRAINS) ? analysis.rows(STRAINS).indexOf(place) : -1;
    if (row < 0) {
      return;
    }
    double[][] e =
        COLUMNS.stream()
            .map(column -> analysis.history(STRAINS, row, column))
            .toArray(double[][]::new);
    LawResponse response = new LawResponse();
    List<Law> laws = section.fibres().stream().map(fibre -> fibre.material().law()).toList();
    for (int step = 0; step <= lastStep; step++) {
      for (int f = 0; f < states.length; f++) {
        Fibre fibre = section.fibres().get(f);
        double strain = fibre.strain(e[0][step], e[1][step], e[2][step], e[3][step]);
        commit(laws.get(f), strain, fibre.shearArm() * e[4][step], states[f], response);
        if (analysis == results) {
          strains[step][f] = strain;
          stresses[step][f] = response.force;
        }
      }
    }
  }

  private static void commit(
      Law law, double strain, double shear, double[] state, LawResponse out) {
    if (law instanceof ShearCoupledLaw coupled) {
      coupled.follow(strain, shear, state, 0, true, out);
    } else {
      law.follow(strain, state, 0, true, out);
    }
  }

  /** Returns the section at this place, which need not be that of the whole member. */
  public Section section() {
    return section;
  }

  public boolean isOf(RunResults analysis, List<String> row) {
    return analysis == results && row.equals(place);
  }

  public double[] strains(int step) {
    return strains[step].clone();
  }

  public double[] stresses(int step) {
    return stresses[step].clone();
  }

  /** Returns N, My and Mz as the analysis itself found them, if it reports them at this place. */
  public Optional<Resultant> recorded(int step) {
    int row = results.rows(FORCES).indexOf(place);
    if (row < 0) {
      return Optional.empty();
    }
    double[] forces =
        Variable.namesOf(Variable.AXIAL_FORCE, Variable.BENDING_MOMENT).stream()
            .mapToDouble(column -> results.values(FORCES, column, step)[row])
            .toArray();
    double rounding = 1e-9 * Arrays.stream(forces).map(Math::abs).sum();
    Arrays.setAll(forces, i -> Math.abs(forces[i]) < rounding ? 0 : forces[i]);
    return Optional.of(new Resultant(forces[0], forces[1], forces[2]));
  }

  /**
   * Returns how far the stresses are from adding up to the recorded forces, as a share of the most
   * that they add up to. That is above rounding only if a fibre turned back within a step.
   */
  public double mismatch(int step) {
    double scale = Double.MIN_NORMAL;
    for (double[] each : stresses) {
      scale = Math.max(scale, Resultant.of(section, f -> Math.abs(each[f])).axial());
    }
    Resultant sum = Resultant.of(section, f -> stresses[step][f]);
    Resultant known = recorded(step).orElse(sum);
    double[] gaps = {
      sum.axial() - known.axial(),
      (sum.momentY() - known.momentY()) / (section.extent().depth() / 2),
      (sum.momentZ() - known.momentZ()) / (section.extent().width() / 2)
    };
    return Arrays.stream(gaps).map(Math::abs).max().orElseThrow() / scale;
  }
}
