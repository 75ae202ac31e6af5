package org.hingeworks.cli;

import java.io.PrintWriter;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.results.Field;
import org.hingeworks.results.Outcome;
import org.hingeworks.solver.Monitor;
import org.hingeworks.solver.recorders.AnalysisRecorder;

/** Shows progress on standard error, and each analysis's summary on standard output. */
final class ConsoleMonitor implements Monitor {
  private final PrintWriter out;
  private final PrintWriter err;

  private final StatusLine status;

  ConsoleMonitor(PrintWriter out, PrintWriter err) {
    status = new StatusLine(err);
    this.out = out;
    this.err = err;
  }

  @Override
  public void step(String analysis, double share, Field curve, double[] row) {
    if (status.isDue()) {
      status.show(
          analysis
              + ": "
              + (int) (100 * share)
              + " %, "
              + AnalysisRecorder.describe(curve.columns().get(0), row[0]));
    }
  }

  @Override
  public void finished(Outcome outcome) {
    status.clear();
    Outcome.Effort effort = outcome.effort();
    String steps = effort.steps() > 0 ? ", " + Words.count(effort.steps(), "step") : "";
    String time = effort.seconds() > 0 ? " in " + Numbers.rounded(effort.seconds(), 2) + " s" : "";
    out.println();
    out.println(
        outcome.name() + " (" + outcome.kind() + "): " + outcome.status().word() + steps + time);
    outcome.findings().forEach(finding -> out.println("  " + finding));
    if (effort.steps() > 0) {
      out.println(
          "  loads and reactions balance within "
              + Numbers.rounded(effort.balanceError(), 1)
              + ", energy within "
              + Numbers.rounded(effort.energyError(), 1));
    }
    outcome.warnings().forEach(warning -> err.println("  warning: " + warning));
    if (!outcome.message().isEmpty()) {
      (outcome.status().isResult() ? out : err).println(outcome.message());
    }
  }

  @Override
  public void note(String text) {
    out.println(text);
  }

  @Override
  public boolean isCancelled() {
    return Interruption.isRequested();
  }
}
