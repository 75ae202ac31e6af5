package org.hingeworks.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** Times OpenSees on the exported script of a case, with the settings of timed.py. */
record Rival(Path launcher, Path scratch) {
  /** Returns NaN where OpenSees is not installed, or does not get to the end. */
  double seconds(Case one, String variant) throws IOException, InterruptedException {
    String python = System.getenv().getOrDefault("HINGEWORKS_OPENSEES", "");
    if (python.isEmpty()) {
      return Double.NaN;
    }
    String script = scratch.resolve("model.py").toString();
    String model = one.arguments().get(1);
    if (!succeeds(launcher.toString(), "export", model, "--to", "opensees", "-o", script)) {
      throw new IOException(model + " cannot be exported.");
    }
    long start = System.nanoTime();
    return succeeds(python, "releng/benchmarks/timed.py", script, one.measured(), variant)
        ? (System.nanoTime() - start) * 1e-9
        : Double.NaN;
  }

  private static boolean succeeds(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    return builder.start().waitFor() == 0;
  }
}
