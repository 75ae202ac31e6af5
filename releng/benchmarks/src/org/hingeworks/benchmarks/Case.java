package org.hingeworks.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A command to time.
 *
 * @param compared whether OpenSees is timed on the same model
 * @param measured the analysis whose effort is reported, or "" for a command that runs none
 */
record Case(
    String name,
    List<String> arguments,
    String measured,
    boolean compared,
    Optional<Expected> expected) {
  private static final String FOLDER = "examples/benchmarks/";
  private static final String PUSH =
      """
      analysis Dead static { apply Gravity  steps 1 }
      analysis Push pushover after Dead { pattern height  control N[0, 0, 9] x  to 1080  steps 120 }
      """;

  /**
   * Returns the cases, whose derived models go into a folder. The last case runs only if it is
   * named.
   */
  static List<Case> all(Path scratch) throws IOException {
    String frame = Files.readString(Path.of(FOLDER + "9-storey.frame"));
    Path pushover =
        Files.writeString(
            scratch.resolve("pushover.frame"), frame.substring(0, frame.indexOf("record ")) + PUSH);

    return List.of(
        quake("20-storey", Expected.TWENTY),
        new Case(
            "one-thread",
            List.of("run", FOLDER + "20-storey.frame", "--threads", "1"),
            "Quake",
            false,
            Optional.of(Expected.TWENTY)),
        quake("9-storey", Expected.NINE),
        quake("3-storey", Expected.THREE),
        new Case(
            "pushover",
            List.of("run", pushover.toString()),
            "Push",
            false,
            Optional.of(Expected.PUSHED)),
        new Case(
            "concrete",
            List.of("run", FOLDER + "concrete.frame"),
            "Quake",
            false,
            Optional.empty()),
        new Case(
            "deck",
            List.of("run", "examples/decks/portal-modified.txt"),
            "Incremental",
            false,
            Optional.empty()),
        new Case(
            "check", List.of("check", "examples/two-storey.frame"), "", false, Optional.empty()),
        new Case(
            "60-storey",
            List.of("run", FOLDER + "60-storey.frame"),
            "Quake",
            false,
            Optional.empty()));
  }

  private static Case quake(String name, Expected expected) {
    return new Case(
        name, List.of("run", FOLDER + name + ".frame"), "Quake", true, Optional.of(expected));
  }
}
