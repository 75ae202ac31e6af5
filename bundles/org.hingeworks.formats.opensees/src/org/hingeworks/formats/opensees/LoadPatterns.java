package org.hingeworks.formats.opensees;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.prepare.PreparedModel;

/** Writes a load case as a function, which adds it to the pattern that is open. */
record LoadPatterns(Script script, Members members) {
  /** OpenSees' elastic beam in space takes a trapezoid as even, so one is written as stairs. */
  private static final int STAIRS = 20;

  static Script.Code function(PreparedModel.LoadCase load) {
    return new Script.Code("load_" + (load.index() + 1));
  }

  void write(PreparedModel.LoadCase load) {
    script.define(function(load).text());
    script.comment(load.name());
    load.settlements().forEach(shift -> refuse(shift.source(), "the settlement", load));
    load.followers().forEach(force -> refuse(force.source(), "the follower force", load));
    load.strains()
        .forEach(
            strain ->
                refuse(strain.source(), "temperature, pressure, prestress or clamping", load));
    Map<Integer, double[]> nodal = new TreeMap<>();
    load.nodal()
        .forEach(force -> on(nodal, force.node())[force.direction().ordinal()] += force.value());
    load.spans().forEach(force -> span(force.member(), force.load(), nodal));
    nodal.forEach(
        (node, values) ->
            script.ops(
                "load",
                node,
                IntStream.range(0, 6)
                    .mapToDouble(
                        i -> script.in(i < 3 ? Dimension.FORCE : Dimension.MOMENT, values[i]))
                    .toArray()));
  }

  private void refuse(Source source, String what, PreparedModel.LoadCase load) {
    script.problems.add(
        Script.cannot(
            source, what + " in load " + load.name(), "Remove it in a copy of the model."));
  }

  private static double[] on(Map<Integer, double[]> nodal, PreparedModel.Node node) {
    return nodal.computeIfAbsent(Members.tag(node), key -> new double[6]);
  }

  /** A bar passes its load to its nodes by the lever rule, and a rigid zone with its moment. */
  private void span(PreparedModel.Member member, SpanLoad load, Map<Integer, double[]> nodal) {
    Members.Line line = members.line(member);
    double length = member.design().length();
    if (line.pieces().isEmpty()) {
      add(
          on(nodal, member.start()),
          0,
          load.direction().times(load.weighted(x -> 1 - x / length, 0, 2 * length)));
      add(
          on(nodal, member.end()),
          0,
          load.direction().times(load.weighted(x -> x / length, 0, 2 * length)));
      return;
    }
    line.pieces().forEach(piece -> onElement(piece, load));
    for (PreparedModel.Node node : List.of(member.start(), member.end())) {
      double from = node == member.start() ? 0 : line.pieces().get(line.pieces().size() - 1).to();
      double to = node == member.start() ? line.pieces().get(0).from() : 2 * length;
      double force = load.weighted(x -> 1, from, to);
      Vector3 arm =
          line.origin()
              .minus(node.position())
              .times(force)
              .plus(member.design().axes().x().times(load.weighted(x -> x, from, to)));
      if (force != 0 || arm.length() > 0) {
        add(on(nodal, node), 0, load.direction().times(force));
        add(on(nodal, node), 3, arm.cross(load.direction()));
      }
    }
  }

  private static void add(double[] values, int at, Vector3 vector) {
    IntStream.range(0, 3).forEach(i -> values[at + i] += vector.get(i));
  }

  private void onElement(Members.Piece piece, SpanLoad load) {
    double length = piece.to() - piece.from();
    double from = Math.max(load.from(), piece.from());
    double to = Math.min(load.to(), piece.to());
    double first = (from - piece.from()) / length;
    if (load.isPoint() && from == to && from < piece.to()) {
      double[] force = local(piece, load, script.in(Dimension.FORCE, load.atFrom()));
      script.ops(
          "eleLoad",
          "-ele",
          piece.tag(),
          "-type",
          "-beamPoint",
          force[0],
          force[1],
          first,
          force[2]);
    } else if (to > from) {
      double slope = (load.atTo() - load.atFrom()) / (load.to() - load.from());
      int stairs = slope == 0 ? 1 : STAIRS;
      double width = (to - from) / stairs;
      for (int i = 0; i < stairs; i++) {
        double mean = load.atFrom() + slope * (from + (i + 0.5) * width - load.from());
        double[] even = local(piece, load, script.in(Dimension.LINE_LOAD, mean));
        double start = first + i * width / length;
        script.ops(
            "eleLoad",
            "-ele",
            piece.tag(),
            "-type",
            "-beamUniform",
            even,
            width == length
                ? new double[0]
                : new double[] {start, start + width / length, even[0], even[1], even[2]});
      }
    }
  }

  /** Returns the parts along y, z and x, in OpenSees' order. */
  private static double[] local(Members.Piece piece, SpanLoad load, double size) {
    return IntStream.of(1, 2, 0)
        .mapToDouble(axis -> size * load.direction().dot(piece.axes().get(axis)))
        .toArray();
  }
}
