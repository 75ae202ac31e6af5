import java.nio.file.Path;
import org.hingeworks.api.Frame;
import org.hingeworks.api.FrameRun;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.building.ModelBuilder;

/** Braces the lower storey of two-storey.frame, and prints its first period before and after. */
public final class Brace {
  private Brace() {}

  /** Runs the model that the first argument names, in the run folder that the second names. */
  public static void main(String[] arguments) {
    Path file = Path.of(arguments[0]).toAbsolutePath();
    StructuralModel model = Frame.open(file).structure();
    printPeriod(Frame.of(model, file.getParent()), Path.of(arguments[1]));

    ModelBuilder builder = new ModelBuilder(model);
    Node foot = builder.find(Node.class, "N[0, 0]").orElseThrow();
    Node head = builder.find(Node.class, "N[1, 1]").orElseThrow();
    Member column = foot.getMembers().get(0);
    builder.member("Brace", foot, head, column.getSection()).setKind("truss");
    printPeriod(Frame.of(model, file.getParent()), Path.of(arguments[1]));
  }

  private static void printPeriod(Frame frame, Path folder) {
    try (FrameRun run = frame.run(folder, "Modes")) {
      System.out.println(run.results("Modes").values("modes", "period", 0)[0] + " s");
    }
  }
}
