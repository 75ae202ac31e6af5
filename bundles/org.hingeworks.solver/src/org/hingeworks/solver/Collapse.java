package org.hingeworks.solver;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.solver.recorders.AnalysisRecorder;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/** The limits at which an analysis ends as collapsed. */
final class Collapse {
  private static final double USUAL_DRIFT = 0.2;
  private static final double USUAL_TRAVEL = 0.25;

  /** A member that softens has been crushed once yielding has taken this share of its length. */
  private static final double CRUSHED = 0.2;

  private static final Parameter<Double> DRIFT =
      Parameter.quantity(
              "drift",
              Dimension.NONE,
              "The limit on the drift of any storey; in a history 20 % by default")
          .positive()
          .usually(0.5, 50, "%")
          .optional();
  private static final Parameter<Double> DISPLACEMENT =
      Parameter.quantity(
              "displacement",
              Dimension.LENGTH,
              "The limit on the displacement of any node; in a history a quarter of the frame's"
                  + " size by default")
          .positive()
          .optional();
  private static final Parameter<Double> ROTATION =
      Parameter.angle("rotation", "The limit on the rotation of any node").positive().optional();

  static final Parameter<Arguments> PARAMETER =
      Parameter.phrase(
              "collapse",
              "Limits that end the analysis, as a result and not an error",
              List.of(DRIFT, DISPLACEMENT, ROTATION))
          .optional();

  private final Arguments limits;
  private final boolean usual;

  Collapse(Arguments analysis, boolean usual) {
    limits = analysis.getOr(PARAMETER, new Arguments(analysis.source()));
    this.usual = usual && !analysis.has(PARAMETER);
  }

  /** Returns which limit the committed state has passed, if any. */
  Optional<String> passed(Structure structure, double size, AnalysisRecorder recorder) {
    double drift = limits.getOr(DRIFT, usual ? USUAL_DRIFT : Double.POSITIVE_INFINITY);
    double travel =
        limits.getOr(
            DISPLACEMENT,
            usual ? USUAL_TRAVEL * size + carried(structure) : Double.POSITIVE_INFINITY);
    double turn = limits.getOr(ROTATION, Double.POSITIVE_INFINITY);
    double[] u = structure.motion().committed();
    for (int i = 0; i < Freedoms.PER_NODE * structure.model().nodes().size(); i++) {
      boolean slides = i % Freedoms.PER_NODE < 3;
      if (Math.abs(u[i]) > (slides ? travel : turn) && structure.constraints().isFree(i)) {
        String limit =
            slides
                ? structure.model().units().format(travel, Dimension.LENGTH)
                : Units.of("rad").format(turn);
        return Optional.of(structure.freedoms().describe(i) + ", has passed " + limit);
      }
    }
    return recorder
        .storeyBeyond(drift)
        .map(storey -> "storey " + storey + " has drifted over " + Units.of("%").format(drift))
        .or(() -> crushed(structure));
  }

  /** Returns how far the supports have moved, which takes the frame along and is no collapse. */
  private static double carried(Structure structure) {
    double[] u = structure.motion().committed();
    double farthest = 0;
    for (int i = 0; i < Freedoms.PER_NODE * structure.model().nodes().size(); i++) {
      if (i % Freedoms.PER_NODE < 3 && !structure.constraints().isFree(i)) {
        farthest = Math.max(farthest, Math.abs(u[i]));
      }
    }
    return farthest;
  }

  /** A crushed column would slide into itself, and the frame stand again on what is left. */
  private static Optional<String> crushed(Structure structure) {
    double[] u = structure.motion().committed();
    for (PreparedModel.Member member : structure.model().members()) {
      MemberDesign design = member.design();
      double maximum = CRUSHED * design.length();
      int start = Freedoms.PER_NODE * member.start().index();
      int end = Freedoms.PER_NODE * member.end().index();
      double moved = 0;
      for (int i = 0; i < 3; i++) {
        moved += Math.abs(u[end + i] - u[start + i]);
      }
      if (moved > maximum
          && structure.activation().has(member)
          && design.stretches().stream().anyMatch(stretch -> stretch.section().softens())
          && structure.activation().elementsOf(member).stream()
                  .flatMap(element -> element.hinges().stream())
                  .mapToDouble(hinge -> hinge.plastic(0))
                  .sum()
              < -maximum) {
        return Optional.of(member.name() + " has been crushed by a fifth of its length");
      }
    }
    return Optional.empty();
  }
}
