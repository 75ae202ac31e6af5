package org.hingeworks.solver.recorders;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/**
 * The first few directions of some nodes, from an array over all freedoms.
 *
 * @param source live
 */
record NodeRecorder(Field field, int[] nodes, double[] source) implements Recorder {
  static NodeRecorder of(Schema schema, Structure structure, IntStream chosen, double[] source) {
    int[] nodes = chosen.distinct().toArray();
    List<List<String>> rows =
        Arrays.stream(nodes)
            .mapToObj(node -> List.of(structure.points().get(node).name()))
            .toList();
    return new NodeRecorder(schema.field(structure.model().units(), rows), nodes, source);
  }

  @Override
  public void read(double[] values) {
    int width = field.columns().size();
    for (int row = 0; row < nodes.length; row++) {
      System.arraycopy(source, Freedoms.PER_NODE * nodes[row], values, row * width, width);
    }
  }
}
