package org.hingeworks.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** Times OpenSees on the exported script of a case, with the settings of timed.py. */
record Rival(Path launcher, Path scratch) {
  /** Returns NaN where OpenSees is not installed. */
  double seconds(Case one, String variant) throws IOException, InterruptedException {
    String python = System.getenv().getOrDefault("HINGEWORKS_OPENSEES", "");
    if (python.isEmpty()) {
      return Double.NaN;
    }
    String script = scratch.resolve("model.py").toString();
    run(launcher.toString(), "export", one.arguments().get(1), "--to", "opensees", "-o", script);
    long start = System.nanoTime();
    run(python, "releng/benchmarks/timed.py", script, one.measured(), variant);
    return (System.nanoTime() - start) * 1e-9;
  }

  private static void run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    if (builder.start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed.");
    }
  }
}
