package org.hingeworks.cli;

import java.io.PrintWriter;

/**
 * Progress on standard error. A terminal gets one line that is rewritten; a log gets a new line now
 * and then.
 */
final class StatusLine {
  private final PrintWriter err;
  private final boolean terminal = System.console() != null;
  private long nextNanos = System.nanoTime() + 1_000_000_000L;
  private int shown;

  StatusLine(PrintWriter err) {
    this.err = err;
  }

  boolean isDue() {
    return System.nanoTime() - nextNanos >= 0;
  }

  void show(String line) {
    nextNanos = System.nanoTime() + (terminal ? 200_000_000L : 5_000_000_000L);
    clear();
    err.print(terminal ? line : line + "\n");
    err.flush();
    shown = terminal ? line.length() : 0;
  }

  void clear() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }
}
