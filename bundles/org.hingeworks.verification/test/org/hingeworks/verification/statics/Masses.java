package org.hingeworks.verification.statics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The masses that are free to move: the stated ones, or the weight by the lever rule. */
final class Masses {
  private Masses() {}

  static Map<String, Double> of(Frame frame, List<Piece> pieces) {
    if (!frame.masses.isEmpty()) {
      return frame.masses;
    }
    Map<String, Double> masses = new LinkedHashMap<>();
    frame.nodeLoads.stream()
        .filter(load -> load.load().equals(Loading.WEIGHT))
        .forEach(load -> masses.merge(load.node(), -load.force().z() / Frame.GRAVITY, Double::sum));
    for (Piece piece : pieces) {
      for (SpanLoad.Lump lump : piece.lumps(Map.of(Loading.WEIGHT, -1 / Frame.GRAVITY))) {
        for (int end = 0; end < 2; end++) {
          double mass = piece.share(end, lump.distance()) * lump.force().z();
          masses.merge(piece.nodes().get(end), mass, Double::sum);
        }
      }
    }
    masses.keySet().removeAll(frame.supports);
    return masses;
  }

  static double total(Map<String, Double> masses) {
    return masses.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
