package org.hingeworks.solver.analyses;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.damping.Damping;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.structure.Structure;

/** The damping of one analysis, with the modes that it was anchored on, if any were needed. */
public record AnalysisDamping(Damping damping, Optional<Modes> modes) {
  private static final int REPORTED_MODES = Modes.USUAL;

  /** In a larger frame, modes cost too much to be found for the report alone. */
  private static final int MAX_EQUATIONS = 1000;

  /** What an analysis wants of the modes, apart from what its rules need. */
  public enum Use {
    NONE,
    RATIOS,
    PERIOD
  }

  /** Returns nothing, and stops the analysis, if the damping cannot be made. */
  public static Optional<AnalysisDamping> of(AnalysisRun run, List<DampingRule> rules, Use use) {
    int needed =
        Math.max(
            use == Use.PERIOD ? 1 : 0,
            rules.stream().mapToInt(DampingRule::modesNeeded).max().orElse(0));
    int wanted =
        Math.max(REPORTED_MODES, rules.stream().mapToInt(DampingRule::modesWanted).max().orElse(0));
    Optional<Modes> modes = needed > 0 ? run.modesAtStart(wanted) : forReport(run, use);
    if (needed > 0
        && modes.filter(m -> m.count() >= needed && m.circularFrequency(0) > 0).isEmpty()) {
      run.stop(
          "at its start: it needs "
              + Words.count(needed, "stable mode")
              + ", and the frame has fewer. Anchor the damping lower, or give periods and a step.");
      return Optional.empty();
    }
    Damping damping = new Damping(run.structure());
    if (!rules.stream().allMatch(rule -> rule.addTo(damping, run, modes))) {
      run.stop(
          "at its start: these two shares give some modes negative damping. Choose closer ones.");
      return Optional.empty();
    }
    modes.ifPresent(found -> tabulate(run, found, damping));
    return Optional.of(new AnalysisDamping(damping, modes));
  }

  private static Optional<Modes> forReport(AnalysisRun run, Use use) {
    Structure structure = run.structure();
    return use == Use.RATIOS
            && structure.constraints().size() <= MAX_EQUATIONS
            && CommonParameters.hasFreeMass(structure, -1)
        ? run.modesAtStart(REPORTED_MODES)
            .filter(modes -> modes.count() > 0 && modes.circularFrequency(0) > 0)
        : Optional.empty();
  }

  private static void tabulate(AnalysisRun run, Modes modes, Damping damping) {
    Table.Builder table = Schema.DAMPING.table(run.units());
    StringJoiner shares = new StringJoiner(", ", "damping of the first modes: ", " %");
    for (int mode = 0; mode < modes.count(); mode++) {
      double frequency = modes.circularFrequency(mode);
      double ratio = damping.ratio(modes.shape(mode), frequency);
      table.add(List.of(String.valueOf(mode + 1)), 2 * Math.PI / frequency, ratio);
      if (mode < REPORTED_MODES) {
        shares.add(Numbers.rounded(100 * ratio, 3));
      }
    }
    run.table(table.build());
    run.report(shares.toString());
  }

  public double firstPeriod() {
    return 2 * Math.PI / modes.orElseThrow().circularFrequency(0);
  }
}
