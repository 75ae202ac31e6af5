package org.hingeworks.verification.statics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.text.Folders;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;

/**
 * The outputs of random frames agree with statics, and sound frames draw no warning. The property
 * hingeworks.seeds, such as 1-2000 or 7,12-15, replaces the quick sample.
 */
class RandomFramesTest {
  /** The single seeds are those that have found a fault. */
  private static final String QUICK =
      "1-26,35,42,52,56,65,75,106,151,171,179,198,358,885,942,1283,1391,1601,1607,1628,1664,"
          + "2001-2010";

  /** Returns the misses of a seed. Only a frame that has some keeps its files. */
  private static List<String> misses(int seed) throws IOException {
    Frame frame = Frame.of(seed);
    Path model = Run.file("seed-" + seed + ".frame", frame.text());
    Run run = Run.attempt(model, "--threads", 1);
    List<String> misses =
        Files.exists(run.folder().resolve("summary.json"))
            ? Audit.of(frame, run, new Outputs(run))
            : List.of(
                "refused: "
                    + run.err()
                        .lines()
                        .filter(line -> line.contains("error"))
                        .findFirst()
                        .orElse(run.err()));
    if (misses.isEmpty()) {
      run.discard();
      Folders.delete(model.getParent());
    }
    return misses;
  }

  @Test
  void outputsAgreeWithStatics() throws IOException {
    List<Integer> failed = new ArrayList<>();
    for (String range : System.getProperty("hingeworks.seeds", QUICK).split(",")) {
      String[] ends = range.split("-");
      for (int seed = Integer.parseInt(ends[0]);
          seed <= Integer.parseInt(ends[ends.length - 1]);
          seed++) {
        List<String> misses = misses(seed);
        for (String miss : misses) {
          System.out.println("Seed " + seed + ": " + miss);
        }
        if (!misses.isEmpty()) {
          failed.add(seed);
        }
      }
    }
    assertEquals(List.of(), failed, "The seeds that miss; their models are kept in target/runs");
  }
}
