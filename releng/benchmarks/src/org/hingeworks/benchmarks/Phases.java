package org.hingeworks.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/** Sorts the samples of a flight recording into the phases of a run. */
final class Phases {
  static final String OPTIONS =
      "-XX:StartFlightRecording:settings=none,+jdk.ExecutionSample#enabled=true,"
          + "+jdk.ExecutionSample#period=2ms,+jdk.NativeMethodSample#enabled=true,"
          + "+jdk.NativeMethodSample#period=2ms,filename=";

  /** A sample counts for the first of these whose pattern fits any of its frames. */
  private enum Phase {
    START("Job\\.prepare|ModelCommand\\.expand|cli\\.start\\.|Main\\.commandLine"),
    OUTPUT("solver\\.recorders\\.|\\.results\\.|\\.formats\\."),
    FIBRES("mechanics\\.fibres\\."),
    ELEMENTS("structure\\.ElementInstance\\."),
    FACTORS("SparseFactor\\.(factor|update)|Structure\\.tangent|IncompleteFactorisation"),
    SOLUTIONS("Tangent\\.solve"),
    ITERATION("hingeworks\\.solver\\.");

    private final Pattern frames;

    Phase(String frames) {
      this.frames = Pattern.compile(frames);
    }
  }

  private Phases() {}

  static List<String> names() {
    return Arrays.stream(Phase.values())
        .map(phase -> phase.name().toLowerCase(Locale.ROOT))
        .toList();
  }

  /**
   * Returns the per cent of each. Threads that wait, the compilers and the collector are left out.
   */
  static double[] shares(Path recording) throws IOException {
    double[] counts = new double[Phase.values().length];
    for (RecordedEvent sample : RecordingFile.readAllEvents(recording)) {
      String stack =
          sample.getStackTrace() == null
              ? ""
              : sample.getStackTrace().getFrames().stream()
                  .map(Phases::name)
                  .collect(Collectors.joining(" "));
      Arrays.stream(Phase.values())
          .filter(
              phase ->
                  !stack.startsWith("java.lang.Thread.yield") && phase.frames.matcher(stack).find())
          .findFirst()
          .ifPresent(phase -> counts[phase.ordinal()]++);
    }
    double total = Arrays.stream(counts).sum();
    return Arrays.stream(counts).map(count -> 100 * count / total).toArray();
  }

  private static String name(RecordedFrame frame) {
    return frame.getMethod().getType().getName() + "." + frame.getMethod().getName();
  }
}
