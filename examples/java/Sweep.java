import java.nio.file.Path;
import java.util.Arrays;
import org.hingeworks.api.Frame;
import org.hingeworks.api.FrameRun;

/**
 * The strength of a frame for three widths of its bay.
 *
 * <pre>java -cp "$(./hinge classpath)" examples/java/Sweep.java examples/two-storey.frame sweep.run
 * </pre>
 */
public final class Sweep {
  private Sweep() {}

  public static void main(String[] arguments) {
    Frame frame = Frame.open(Path.of(arguments[0]));
    for (int bay = 4; bay <= 6; bay++) {
      try (FrameRun run = frame.with("bay", bay + " m").run(Path.of(arguments[1]), "Push")) {
        double[] newtons = run.results("Push").history("curve", 0, "load");
        double peak = Arrays.stream(newtons).max().orElseThrow() / 1000;
        System.out.printf("bay %d m: %s, peak %.0f kN%n", bay, run.status("Push"), peak);
      }
    }
  }
}
