package org.hingeworks.prepare.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.prepare.PreparedModel.Node;

/** A k-d tree of nodes, which finds those near a line in about logarithmic time. */
final class NodeTree {
  private static final int LEAF = 8;

  /** The middle node of each range splits it, along the axis of the same index. */
  private final Node[] nodes;

  private final int[] axes;

  NodeTree(List<Node> all) {
    nodes = all.toArray(new Node[0]);
    axes = new int[nodes.length];
    split(0, nodes.length);
  }

  private void split(int from, int to) {
    if (to - from <= LEAF) {
      return;
    }
    int middle = (from + to) >>> 1;
    double widest = -1;
    for (int axis = 0; axis < 3; axis++) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      for (int i = from; i < to; i++) {
        range.accept(nodes[i].position().get(axis));
      }
      if (range.getMax() - range.getMin() > widest) {
        widest = range.getMax() - range.getMin();
        axes[middle] = axis;
      }
    }
    int axis = axes[middle];
    Arrays.sort(nodes, from, to, Comparator.comparingDouble(node -> node.position().get(axis)));
    split(from, middle);
    split(middle + 1, to);
  }

  /** Returns the nodes within a distance of the line between two points, which may be the same. */
  List<Node> near(Vector3 start, Vector3 end, double reach) {
    Search search = new Search(start, end.minus(start), reach);
    search.visit(0, nodes.length, 0, 1);
    search.found.sort(Comparator.comparingInt(Node::index));
    return search.found;
  }

  private final class Search {
    final List<Node> found = new ArrayList<>();
    private final Vector3 start;
    private final Vector3 span;
    private final double reach;

    Search(Vector3 start, Vector3 span, double reach) {
      this.start = start;
      this.span = span;
      this.reach = reach;
    }

    /** Searches a range of nodes, between the shares of the line at which it may be near them. */
    void visit(int from, int to, double low, double high) {
      if (to - from <= LEAF) {
        for (int i = from; i < to; i++) {
          test(nodes[i]);
        }
        return;
      }
      int middle = (from + to) >>> 1;
      test(nodes[middle]);
      int axis = axes[middle];
      double gap = nodes[middle].position().get(axis) - start.get(axis);
      visitWhere(from, middle, low, high, span.get(axis), gap + reach);
      visitWhere(middle + 1, to, low, high, -span.get(axis), reach - gap);
    }

    /** Goes on with the part of the line on which slope times share is at most a bound. */
    private void visitWhere(int from, int to, double low, double high, double slope, double bound) {
      double first = slope < 0 ? Math.max(low, bound / slope) : low;
      double last = slope > 0 ? Math.min(high, bound / slope) : high;
      if (first <= last && (slope != 0 || bound >= 0)) {
        visit(from, to, first, last);
      }
    }

    private void test(Node node) {
      Vector3 offset = node.position().minus(start);
      double square = span.dot(span);
      double share = square == 0 ? 0 : Math.max(0, Math.min(1, offset.dot(span) / square));
      if (offset.minus(span.times(share)).length() <= reach) {
        found.add(node);
      }
    }
  }
}
