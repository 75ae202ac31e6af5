package org.hingeworks.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.TextFiles;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.rules.Validation;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.model.expansion.Expansion;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.files.Xmi;
import org.hingeworks.model.importing.DomainFile;
import org.hingeworks.model.printing.ModelPrinter;
import org.hingeworks.prepare.steps.Preparation;

/** Times each step that a domain model goes through, for about 12,500 and 100,000 members. */
public final class LargeModel {
  private static final Path FILE = Path.of("large.frame");
  private static final String MODEL =
      """
      units m, kN
      param n = %d
      material S steel { fy 355 MPa }
      section P box { depth 0.3  width 0.3  thickness 0.01  material S }
      for i in 0..n, j in 0..n, k in 0..n { node N[i, j, k] at (5 * i, 5 * j, 3 * k) }
      for i in 0..n, j in 0..n, k in 1..n {
        member C[i, j, k] from N[i, j, k - 1] to N[i, j, k] section P
        if i > 0 { member X[i, j, k] from N[i - 1, j, k] to N[i, j, k] section P { points 3 } }
        if j > 0 { member Y[i, j, k] from N[i, j - 1, k] to N[i, j, k] section P }
        mass N[i, j, k] 5
      }
      group Beams { members X[*, *, *], Y[*, *, *] }
      support N[*, *, 0] fixed
      load G { line Beams z -10 }
      analysis D static { apply G }
      """;

  private LargeModel() {}

  /** Prints the times. The first size is run twice, so that they are those of warm code. */
  public static void main(String[] args) {
    for (int bays : new int[] {16, 16, 32}) {
      measure(bays);
    }
  }

  private static void measure(int bays) {
    Problems problems = new Problems();
    StructuralModel model =
        timed(
            "expand",
            () ->
                new Expansion(problems, false)
                    .expand(
                        ModelFiles.read(FILE, MODEL.formatted(bays), problems),
                        List.of(),
                        TextFiles::read,
                        (kind, node) -> false)
                    .structure());
    long bytes = heap();
    timed("validate", () -> Validation.diagnose(model, null));
    timed(
        "ask all nodes",
        () -> model.getNodes().stream().mapToInt(n -> n.getMembers().size()).sum());
    timed(
        "prepare",
        () -> Preparation.prepare(new DomainFile(model, FILE, () -> ""), List.of(), problems));
    String xmi = timed("write XMI", () -> Xmi.write(model));
    timed("read XMI", () -> new Xmi().read(FILE, xmi, problems));
    timed("print", () -> FrameWriter.write(ModelPrinter.print(model)));
    if (problems.hasErrors()) {
      throw new IllegalStateException(problems.list().toString());
    }
    System.out.printf(
        Locale.ROOT,
        "%d members: heap %d MB, XMI %d MB%n",
        model.getElements().size(),
        bytes >> 20,
        xmi.length() >> 20);
  }

  private static <T> T timed(String step, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    System.out.printf(Locale.ROOT, "%s %.2f s; ", step, (System.nanoTime() - start) / 1e9);
    return result;
  }

  private static long heap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
