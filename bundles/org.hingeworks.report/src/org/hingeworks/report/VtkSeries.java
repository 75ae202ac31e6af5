package org.hingeworks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Markup;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.results.RowKey;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.frames.DeformedScene;
import org.hingeworks.scenes.frames.Shapes;
import org.hingeworks.scenes.runs.Quantity;
import org.hingeworks.scenes.runs.RunResults;

/**
 * An analysis as ParaView reads it: a collection of drawings in VTK's XML, one for each step or
 * mode.
 */
public final class VtkSeries {
  private static final String HEAD =
      "<?xml version=\"1.0\"?>\n"
          + "<VTKFile type=\"%s\" version=\"0.1\" byte_order=\"LittleEndian\">\n";
  private final RunResults results;
  private final RunResults model;
  private final Unit length;
  private final Map<String, Integer> nodes = new HashMap<>();
  private final Map<List<String>, Integer> elements = new HashMap<>();

  /** The nodes of each cell. VTK numbers all lines before the polygons. */
  private final List<List<String>> lines = new ArrayList<>();

  private final List<List<String>> polygons = new ArrayList<>();

  public VtkSeries(RunResults results) {
    this.results = results;
    model = results.run().model();
    length = model.unit(Schema.NODES.id(), "x");
    model.rows(Schema.NODES.id()).forEach(row -> nodes.put(row.get(0), nodes.size()));
    Map<String, List<String>> outlines = model.outlines();
    List<List<String>> rows = new ArrayList<>(model.rows(Schema.ELEMENTS.id()));
    rows.sort(Comparator.comparing(row -> outlines.containsKey(row.get(0))));
    for (List<String> row : rows) {
      elements.put(row.subList(0, 2), elements.size());
      List<String> outline = outlines.get(row.get(0));
      if (outline == null) {
        lines.add(
            List.of(
                row.get(Schema.ELEMENTS.indexOf(RowKey.START)),
                row.get(Schema.ELEMENTS.indexOf(RowKey.END))));
      } else {
        polygons.add(outline);
      }
    }
  }

  /** Hands on each file's name and text. Values are in the model's units. */
  public void write(int every, BiConsumer<String, String> files) {
    String stem = results.analysis().replace(" ", "");
    Optional<Shapes> shapes = Shapes.of(results).filter(found -> results.lastStep() < 0);
    int last = shapes.map(found -> found.modes().size() - 1).orElse(results.lastStep());
    StringBuilder collection = new StringBuilder();
    for (int step = 0; step <= last; step++) {
      if (step % every == 0 || step == last || shapes.isPresent()) {
        String name = stem + "-" + step + ".vtp";
        files.accept(
            name,
            shapes.isPresent()
                ? piece(
                    motions(shapes.get().table(), List.of(shapes.get().modes().get(step)), 0), "")
                : piece(
                    motions(DeformedScene.MOTIONS, List.of(), step),
                    largest(Schema.MEMBER_FORCES.id(), step)
                        + largest(Schema.HINGES.id(), step)
                        + largest("solids", step)));
        boolean timed =
            shapes.isEmpty() && results.columns(Quantity.CURVE).get(0).equals(Variable.TIME.id());
        double time =
            timed
                ? results.values(Quantity.CURVE, Variable.TIME.id(), step)[0]
                : step + (shapes.isPresent() ? 1 : 0);
        collection.append(
            "<DataSet timestep=\""
                + Numbers.rounded(time, 7)
                + "\" file=\""
                + Markup.escaped(name)
                + "\"/>\n");
      }
    }
    if (last >= 0) {
      files.accept(
          stem + ".pvd",
          HEAD.formatted("Collection")
              + "<Collection>\n"
              + collection
              + "</Collection>\n</VTKFile>\n");
    }
  }

  private String piece(String pointData, String cellData) {
    return HEAD.formatted("PolyData")
        + "<PolyData><Piece NumberOfPoints=\""
        + nodes.size()
        + "\" NumberOfLines=\""
        + lines.size()
        + "\" NumberOfPolys=\""
        + polygons.size()
        + "\">\n<PointData Vectors=\"displacement\">\n"
        + pointData
        + "</PointData>\n<CellData>\n"
        + cellData
        + "</CellData>\n<Points>\n"
        + array(
            "Float64",
            "position",
            3,
            model.vectors(Schema.NODES.id(), Variable.POSITION, 0).stream()
                .flatMapToDouble(point -> Arrays.stream(point.toArray()))
                .map(length::fromSi))
        + "</Points>\n<Lines>\n"
        + cells(lines)
        + "</Lines>\n<Polys>\n"
        + cells(polygons)
        + "</Polys>\n</Piece></PolyData>\n</VTKFile>\n";
  }

  /** Returns the nodes of the cells, and where each cell ends among those. */
  private String cells(List<List<String>> cells) {
    DoubleStream corners =
        cells.stream().flatMap(List::stream).mapToDouble(node -> nodes.getOrDefault(node, 0));
    double[] ends = cells.stream().mapToDouble(List::size).toArray();
    Arrays.parallelPrefix(ends, Double::sum);
    return array("Int32", "connectivity", 1, corners)
        + array("Int32", "offsets", 1, Arrays.stream(ends));
  }

  /**
   * Returns the motions of the nodes, from the rows of a field whose keys have the given words
   * before the node.
   */
  private String motions(String field, List<String> lead, int step) {
    StringBuilder arrays = new StringBuilder();
    for (Variable motion : List.of(Variable.TRANSLATION, Variable.ROTATION)) {
      double[] values = new double[3 * nodes.size()];
      List<Vector3> vectors = results.vectors(field, motion, step);
      for (int row = 0; row < vectors.size(); row++) {
        List<String> keys = results.rows(field).get(row);
        if (keys.subList(0, lead.size()).equals(lead)) {
          System.arraycopy(
              vectors.get(row).toArray(),
              0,
              values,
              3 * nodes.getOrDefault(keys.get(lead.size()), 0),
              3);
        }
      }
      arrays.append(
          array(
              "Float32",
              motion == Variable.TRANSLATION ? "displacement" : "rotation",
              3,
              Arrays.stream(values).map(results.unit(field, motion.along("x"))::fromSi)));
    }
    return arrays.toString();
  }

  /** Returns, for each column and element, the value of the largest size along it. */
  private String largest(String field, int step) {
    StringBuilder arrays = new StringBuilder();
    List<String> columns = results.has(field) ? results.columns(field) : List.of();
    for (String column : columns.stream().filter(name -> !name.matches("[xyz]")).toList()) {
      double[] values = results.values(field, column, step);
      double[] cells = new double[elements.size()];
      int key = RowKey.ELEMENT.indexIn(results.keyNames(field));
      for (int row = 0; row < values.length; row++) {
        List<String> keys = results.rows(field).get(row);
        int cell = elements.getOrDefault(List.of(keys.get(0), keys.get(key)), 0);
        cells[cell] = Math.abs(values[row]) > Math.abs(cells[cell]) ? values[row] : cells[cell];
      }
      arrays.append(
          array(
              "Float32", column, 1, Arrays.stream(cells).map(results.unit(field, column)::fromSi)));
    }
    return arrays.toString();
  }

  private static String array(String type, String name, int width, DoubleStream values) {
    return "<DataArray type=\""
        + type
        + "\" Name=\""
        + name
        + "\" NumberOfComponents=\""
        + width
        + "\" format=\"ascii\">"
        + values
            .mapToObj(value -> Math.abs(value) < 1e-30 ? "0" : Numbers.rounded(value, 7))
            .collect(Collectors.joining(" "))
        + "</DataArray>\n";
  }
}
