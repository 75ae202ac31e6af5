package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.Structure;

/**
 * The columns of an element's own table that can be combined over modes.
 *
 * @param picked their places in a row of the whole table
 */
record LinearReadouts(Field field, Recorder whole, int[] picked) implements Recorder {
  static List<Recorder> of(Structure structure) {
    List<Recorder> recorders = new ArrayList<>();
    for (Recorder recorder : ReadoutRecorder.of(structure, structure.elements(), false)) {
      List<String> linear = ((ReadoutRecorder) recorder).readouts().get(0).layout().linear();
      Field all = recorder.field();
      int[] picked =
          IntStream.range(0, all.columns().size())
              .filter(i -> linear.contains(all.columns().get(i).name()))
              .toArray();
      if (picked.length > 0) {
        List<Column> columns = Arrays.stream(picked).mapToObj(all.columns()::get).toList();
        Field field = all.with(columns);
        recorders.add(new LinearReadouts(field, recorder, picked));
      }
    }
    return recorders;
  }

  @Override
  public void read(double[] values) {
    double[] all = whole.read();
    int width = whole.field().columns().size();
    Arrays.setAll(values, i -> all[i / picked.length * width + picked[i % picked.length]]);
  }
}
