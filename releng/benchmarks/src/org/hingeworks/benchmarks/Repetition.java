package org.hingeworks.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hingeworks.cli.Main;
import org.hingeworks.core.text.Folders;

/** Runs one model again and again in this process, and prints what the process then holds. */
public final class Repetition {
  private Repetition() {}

  public static void main(String[] arguments) throws IOException {
    int runs = arguments.length == 0 ? 1000 : Integer.parseInt(arguments[0]);
    Path scratch = Files.createTempDirectory("hinge-benchmark");
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    for (int run = 1; run <= runs; run++) {
      if (Main.execute(
              silent,
              silent,
              "run",
              "examples/two-storey.frame",
              "--analysis",
              "Push",
              "--set",
              "bay=" + (5000 + run) + "mm",
              "--out",
              scratch.toString())
          != 0) {
        throw new IOException("Run " + run + " failed. See " + scratch);
      }
      if (run % Math.max(1, runs / 10) == 0) {
        System.out.println(run + " runs: " + held());
      }
    }
    Folders.delete(scratch);
  }

  static String held() {
    System.gc();
    return String.format(
        Locale.ROOT,
        "%.1f MB of heap, %d threads",
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() * 1e-6,
        Thread.activeCount());
  }
}
