package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.Vector3;

/** A frame in one position, magnified. Between its nodes an element that bends is a cubic. */
final class Pose {
  private final Skeleton skeleton;
  private final List<Vector3> shifts;
  private final List<Vector3> turns;
  private final double scale;

  /** For each element, whether it carries no moment: about y at its two ends, then about z. */
  private final boolean[][] free;

  Pose(Skeleton skeleton, List<Vector3> shifts, List<Vector3> turns, double scale) {
    this.skeleton = skeleton;
    this.shifts = shifts;
    this.turns = turns;
    this.scale = scale;
    free = new boolean[skeleton.bars.size()][4];
  }

  /** An end without moment may be released, so the turn of its node says nothing of its slope. */
  void freeEnds(List<Skeleton.Station> stations, double[] aboutY, double[] aboutZ) {
    double rounding =
        1e-7
            * DoubleStream.concat(Arrays.stream(aboutY), Arrays.stream(aboutZ))
                .map(Math::abs)
                .max()
                .orElse(0);
    for (Skeleton.Station station : stations) {
      if (Math.abs(station.share() - 0.5) > 0.25) {
        int end = station.share() < 0.5 ? 0 : 1;
        free[station.bar().index()][end] = Math.abs(aboutY[station.row()]) <= rounding;
        free[station.bar().index()][2 + end] = Math.abs(aboutZ[station.row()]) <= rounding;
      }
    }
  }

  Vector3 node(int index) {
    return skeleton.nodes.get(index).plus(shifts.get(index).times(scale));
  }

  Vector3 point(Skeleton.Bar bar, double share) {
    return along(bar, share).get(0);
  }

  /** Returns points at shares of an element's length. */
  List<Vector3> along(Skeleton.Bar bar, double... shares) {
    Vector3 start = node(bar.start());
    Vector3 chord = node(bar.end()).minus(start);
    Vector3[] slopes =
        bar.bends() && bar.length() > 0 ? slopes(bar) : new Vector3[] {Vector3.ZERO, Vector3.ZERO};
    List<Vector3> points = new ArrayList<>();
    for (double s : shares) {
      Vector3 bow = slopes[0].times(s * (1 - s) * (1 - s)).minus(slopes[1].times(s * s * (1 - s)));
      points.add(start.plus(chord.times(s)).plus(bow.times(scale * bar.length())));
    }
    return points;
  }

  /** Returns the slopes of the two ends against the chord, at their true size. */
  private Vector3[] slopes(Skeleton.Bar bar) {
    Vector3 chord =
        bar.axes()
            .x()
            .times(bar.length())
            .plus(shifts.get(bar.end()))
            .minus(shifts.get(bar.start()))
            .unit();
    Vector3[] slopes = {
      tangent(bar, bar.start()).across(chord), tangent(bar, bar.end()).across(chord)
    };
    boolean[] ends = free[bar.index()];
    for (int plane = 0; plane < 2; plane++) {
      Vector3 across = bar.axes().get(2 - plane).across(chord);
      double[] parts = {slopes[0].dot(across), slopes[1].dot(across)};
      for (int end = 0; end < 2; end++) {
        if (ends[2 * plane + end]) {
          double pinned = ends[2 * plane + 1 - end] ? 0 : -parts[1 - end] / 2;
          slopes[end] = slopes[end].plus(across.times(pinned - parts[end]));
        }
      }
    }
    return slopes;
  }

  private Vector3 tangent(Skeleton.Bar bar, int node) {
    Vector3 turn = turns.get(node);
    return turn.length() == 0 ? bar.axes().x() : bar.axes().x().turned(turn.unit(), turn.length());
  }
}
