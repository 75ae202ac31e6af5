package org.hingeworks.formats.fphm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.results.Attachment;
import org.hingeworks.results.RunReader;

/**
 * Writes d7.txt: the time, then force and drift along X, Y and Z for the first two of the storeys
 * chosen for output. A storey's force is minus the mass times the absolute acceleration of it and
 * all above it, so it includes damping. Along Z the drift is a displacement, not an angle.
 */
record StoreyHistories(List<Storey> storeys, List<Integer> printed) implements Attachment {
  /** A storey moves as the mean of its four nodes. Its height is in mm, and its mass in tonnes. */
  record Storey(List<String> nodes, double height, double mass) {}

  @Override
  public void write(RunReader run, Path folder) throws IOException {
    List<String> headings = new ArrayList<>(List.of("TIME"));
    for (int number : printed.subList(0, 2)) {
      for (String name : List.of("F-X", "DRIFT-X", "F-Y", "DRIFT-Y", "F-Z", "DISP-Z")) {
        headings.add(number + "-" + name);
      }
    }
    try (ColumnFile file = new ColumnFile(folder.resolve("d7.txt"), headings)) {
      if (run.lastStep(DynamicDeck.RESPONSE) >= 0) {
        addSteps(run, file);
      }
    }
  }

  private void addSteps(RunReader run, ColumnFile file) throws IOException {
    RunReader.Stored curve = run.find(DynamicDeck.RESPONSE, "curve").orElseThrow();
    Means motion =
        new Means(run.find(DynamicDeck.RESPONSE, "displacements").orElseThrow(), storeys);
    Means shaking =
        new Means(run.find(DynamicDeck.RESPONSE, "absolute-accelerations").orElseThrow(), storeys);
    double[][] start = motion.at(0);
    for (int step = 0, last = run.lastStep(DynamicDeck.RESPONSE); step <= last; step++) {
      double[][] moved = motion.at(step);
      double[][] accelerations = shaking.at(step);
      double[] row = new double[13];
      row[0] = curve.at(step)[0];
      for (int i = 0; i < 6; i++) {
        int storey = printed.get(i / 3) - 1;
        int axis = i % 3;
        for (int above = storey; above < storeys.size(); above++) {
          row[1 + 2 * i] -= storeys.get(above).mass() * accelerations[above][axis];
        }
        double below = storey == 0 ? 0 : moved[storey - 1][axis] - start[storey - 1][axis];
        double drift = moved[storey][axis] - start[storey][axis] - below;
        row[2 + 2 * i] = axis == 2 ? drift : drift / storeys.get(storey).height();
      }
      file.add(row);
    }
  }

  /** The means of a field over each storey's nodes, along the three axes. */
  private static final class Means {
    private final RunReader.Stored stored;
    private final int[][] places;

    Means(RunReader.Stored stored, List<Storey> storeys) {
      this.stored = stored;
      places = new int[storeys.size()][];
      Arrays.setAll(
          places,
          s ->
              storeys.get(s).nodes().stream()
                  .mapToInt(n -> stored.field().indexOf("x", n))
                  .toArray());
    }

    double[][] at(int step) {
      double[] values = stored.at(step);
      double[][] means = new double[places.length][3];
      for (int s = 0; s < places.length; s++) {
        for (int i = 0; i < 3 * places[s].length; i++) {
          means[s][i % 3] +=
              stored.field().shown(places[s][i / 3] + i % 3, values) / places[s].length;
        }
      }
      return means;
    }
  }
}
