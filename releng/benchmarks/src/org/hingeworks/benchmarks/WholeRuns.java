package org.hingeworks.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hingeworks.core.text.Folders;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.results.RunReader;

/** Times the hinge command from start to end, and prints two Markdown tables. */
public final class WholeRuns {
  private record Cost(double seconds, double megabytes) {}

  private final Path scratch;
  private final Path results;

  private final int runs;

  private WholeRuns(Path scratch, int runs) {
    this.scratch = scratch;

    this.runs = runs;
    results = scratch.resolve("run");
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> names = new ArrayList<>(List.of(arguments));
    Path scratch = Files.createTempDirectory("hinge-benchmark");
    try {
      WholeRuns benchmark = new WholeRuns(scratch, (int) option(names, "--runs", 3));
      List<Case> all = Case.all(scratch);
      List<String> known = all.stream().map(Case::name).toList();
      if (!known.containsAll(names)) {
        System.err.println("releng/benchmark: the cases are " + String.join(", ", known) + ".");
        System.exit(2);
      }
      benchmark.report(
          names.isEmpty()
              ? all.subList(0, all.size() - 1)
              : all.stream().filter(one -> names.contains(one.name())).toList());
    } finally {
      Folders.delete(scratch);
    }
  }

  private static double option(List<String> words, String name, double usual) {
    int at = words.indexOf(name);
    if (at < 0 || at + 1 == words.size()) {
      return usual;
    }
    words.remove(at);
    return Double.parseDouble(words.remove(at));
  }

  private void report(List<Case> cases) throws IOException, InterruptedException {
    header(
        List.of(
            "Seconds",
            "OpenSees, iterated (s)",
            "OpenSees, one pass (s)",
            "Peak memory (MB)",
            "Iterations",
            "Factorizations",
            "Roof error (%)",
            "Shear error (%)",
            "Drift error (%)"));
    for (Case one : cases) {
      time(one);
    }
    header(Phases.names().stream().map(name -> name + " (%)").toList());
    for (Case one : cases) {
      Path recording = scratch.resolve("samples.jfr");
      execute(one, Phases.OPTIONS + recording);
      row(one.name(), Arrays.stream(Phases.shares(recording)).map(Math::rint));
    }
  }

  private void time(Case one) throws IOException, InterruptedException {
    List<Cost> costs = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      costs.add(execute(one, ""));
    }
    costs.sort(Comparator.comparingDouble(Cost::seconds));
    double median = costs.get(runs / 2).seconds();
    double[] figures = new double[9];
    Arrays.fill(figures, Double.NaN);
    figures[0] = median;
    if (one.compared()) {
      Rival rival = new Rival(launcher(), scratch);
      figures[1] = rival.seconds(one, "iterated");
      figures[2] = rival.seconds(one, "one-pass");
    }
    figures[3] = costs.stream().mapToDouble(Cost::megabytes).max().orElseThrow();
    if (!one.measured().isEmpty()) {
      addResults(one, figures);
    }
    row(one.name(), Arrays.stream(figures));
  }

  private void addResults(Case one, double[] figures) {
    try (RunReader run = new RunReader(results)) {
      for (JsonElement element : run.summary().getAsJsonArray("analyses")) {
        JsonObject analysis = element.getAsJsonObject();
        if (analysis.get("name").getAsString().equals(one.measured())) {
          figures[4] = analysis.get("iterations").getAsDouble();
          figures[5] = analysis.get("factorizations").getAsDouble();
        }
      }
      one.expected()
          .ifPresent(
              expected -> System.arraycopy(expected.errors(run, one.measured()), 0, figures, 6, 3));
    }
  }

  private Cost execute(Case one, String javaOptions) throws IOException, InterruptedException {
    Folders.delete(results);
    List<String> command = new ArrayList<>(List.of(launcher().toString()));
    command.addAll(one.arguments());
    if (!one.measured().isEmpty()) {
      command.addAll(List.of("--out", results.toString()));
    }
    Path log = scratch.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().merge("HINGEWORKS_JAVA_OPTS", javaOptions, (a, b) -> a + " " + b);
    long start = System.nanoTime();
    Process process = builder.start();
    double megabytes = Double.NaN;
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      megabytes = peakMemory(process).orElse(megabytes);
    }
    if (process.exitValue() != 0) {
      throw new IOException(one.name() + " failed:\n" + Files.readString(log));
    }
    return new Cost((System.nanoTime() - start) * 1e-9, megabytes);
  }

  /** The product's own script, since the checkout's first looks for changed sources. */
  private static Path launcher() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("releng/product/target/products"))) {
      return files.filter(file -> file.endsWith("hinge")).findFirst().orElseThrow();
    }
  }

  /** Only Linux tells it, and only while the process lives. */
  private static OptionalDouble peakMemory(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) * 1.024e-3)
          .findFirst();
    } catch (IOException e) {
      return OptionalDouble.empty();
    }
  }

  private static void header(List<String> titles) {
    System.out.println(
        "\n| Case | " + String.join(" | ", titles) + " |\n|---|" + "---|".repeat(titles.size()));
  }

  private static void row(String name, DoubleStream figures) {
    System.out.println(
        figures
            .mapToObj(
                x ->
                    Double.isNaN(x)
                        ? ""
                        : x < 100 ? Numbers.rounded(x, x < 1 ? 2 : 3) : "" + Math.round(x))
            .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
  }
}
