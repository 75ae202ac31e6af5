package org.hingeworks.cli;

import java.io.PrintWriter;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.results.Field;
import org.hingeworks.results.Outcome;
import org.hingeworks.solver.Monitor;
import org.hingeworks.solver.output.Recorder;

/** Shows progress on standard error, and each analysis's summary on standard output. */
final class ConsoleMonitor implements Monitor {
  private final PrintWriter out;
  private final PrintWriter err;

  /** A terminal gets one line that is rewritten; a log gets a new line now and then. */
  private final boolean terminal = System.console() != null;

  private long nextNanos = System.nanoTime() + 1_000_000_000L;
  private int shown;

  ConsoleMonitor(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public void step(String analysis, double share, Field curve, double[] row) {
    if (System.nanoTime() - nextNanos >= 0) {
      nextNanos = System.nanoTime() + (terminal ? 200_000_000L : 5_000_000_000L);
      String line =
          analysis
              + ": "
              + (int) (100 * share)
              + " %, "
              + Recorder.describe(curve.columns().get(0), row[0]);
      clear();
      err.print(terminal ? line : line + "\n");
      err.flush();
      shown = terminal ? line.length() : 0;
    }
  }

  private void clear() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }

  @Override
  public void finished(Outcome outcome) {
    clear();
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
  public boolean isCancelled() {
    return Interruption.isRequested();
  }
}
