package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hingeworks.core.geometry.Vector3;

/**
 * One element of a member, with the forces that it reports. The run decides where a member is
 * divided, so that is read from the files; the member's line and loads are the drawn ones.
 *
 * @param nodes at its start and its end
 * @param stations its rows of member-forces.csv
 */
record Piece(Member member, String number, List<String> nodes, List<Outputs.Row> stations) {
  /** Distances are written to six decimals. */
  static final double ROUNDING = 1e-6;

  static List<Piece> all(Frame frame, Outputs outputs, Stage stage) {
    Map<String, List<Outputs.Row>> stations =
        outputs.table(stage, "member-forces").stream().collect(Collectors.groupingBy(Piece::key));
    return outputs.table("elements").stream()
        .filter(row -> frame.members.containsKey(row.text("member")))
        .map(
            row ->
                new Piece(
                    frame.members.get(row.text("member")),
                    row.text("element"),
                    List.of(row.text("start"), row.text("end")),
                    stations.getOrDefault(key(row), List.of())))
        .toList();
  }

  /** Returns the name of the element to which a row of any table belongs. */
  static String key(Outputs.Row row) {
    return row.text("member") + "#" + row.text("element");
  }

  String key() {
    return member.name + "#" + number;
  }

  String name() {
    return member.kind + " " + key();
  }

  /** Returns the station at its start (0) or its end (1). */
  Outputs.Row station(int end) {
    return stations.get(end * (stations.size() - 1));
  }

  static Vector3 force(Outputs.Row station) {
    return station.vector("N", "Vy", "Vz");
  }

  static Vector3 moment(Outputs.Row station) {
    return station.vector("T", "My", "Mz");
  }

  /** Returns the distance at which its flexible part starts (0) or ends (1). */
  double face(int end) {
    return member.type == Member.Type.BEAM ? station(end).number("distance") : end * member.length;
  }

  /** Returns the distance at which it starts (0) or ends (1), with any rigid zone. */
  double reach(int end) {
    return nodes.get(end).equals(end == 0 ? member.start : member.end)
        ? end * member.length
        : face(end);
  }

  double length() {
    return face(1) - face(0);
  }

  /** Returns all of its loads. One on an inner node counts with the element before that. */
  List<SpanLoad.Lump> lumps(Map<String, Double> factors) {
    return lumps(factors, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Returns those of its loads that lie between two distances. */
  List<SpanLoad.Lump> lumps(Map<String, Double> factors, double low, double high) {
    return member.lumps(factors, Math.max(low, reach(0)), Math.min(high, reach(1)));
  }

  /** Returns the share of a force at a distance that the lever rule gives its start or its end. */
  double share(int end, double distance) {
    double along = (distance - reach(0)) / (reach(1) - reach(0));
    return end == 0 ? 1 - along : along;
  }
}
