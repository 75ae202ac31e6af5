package org.hingeworks.numerics.sparse;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * A fill-reducing order, by elimination on the graph of supervariables (equations with the same
 * neighbours, such as a node's). The next to go is the one whose elimination is estimated to add
 * the least fill for each of its equations (Rothberg and Eisenstat, SIAM J. Matrix Anal. Appl. 19,
 * 1998: approximate minimum mean fill).
 */
final class MinimumFill {
  /** Equations that are eliminated together, and the later ones that they are then coupled to. */
  record Block(int[] equations, int[] coupled) {}

  private record Candidate(int stage, double score, int vertex, int version)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      int byScore =
          stage != other.stage
              ? Integer.compare(stage, other.stage)
              : Double.compare(score, other.score);
      return byScore != 0 ? byScore : Integer.compare(vertex, other.vertex);
    }
  }

  private static final double WORTH_DISSECTING = 5e8;

  private final int[][] members;
  private final int[][] neighbours;
  private final int[] versions;
  private final PriorityQueue<Candidate> queue = new PriorityQueue<>();

  private final int[] stages;

  private MinimumFill(SparsePattern pattern, boolean dissects) {
    int size = pattern.size();
    int[] vertexOf = new int[size];
    Map<IntBuffer, Integer> vertices = new HashMap<>();
    List<int[]> groups = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      vertexOf[row] =
          vertices.computeIfAbsent(IntBuffer.wrap(pattern.row(row)), key -> groups.size());
      if (vertexOf[row] == groups.size()) {
        groups.add(new int[0]);
      }
      groups.set(vertexOf[row], joined(groups.get(vertexOf[row]), new int[] {row}));
    }
    members = groups.toArray(new int[0][]);
    neighbours = new int[members.length][];
    versions = new int[members.length];
    for (int vertex = 0; vertex < members.length; vertex++) {
      int[] row = pattern.row(members[vertex][0]);
      Arrays.setAll(row, i -> vertexOf[row[i]]);
      Arrays.sort(row);
      neighbours[vertex] = union(row, new int[0], new int[] {vertex}, -1);
    }
    stages = dissects ? Dissection.stages(neighbours) : new int[members.length];
    for (int vertex = 0; vertex < members.length; vertex++) {
      queue.add(new Candidate(stages[vertex], score(vertex, 0), vertex, 0));
    }
  }

  /**
   * Returns the blocks in the order of elimination. Where that is much work, the order within the
   * parts of a nested dissection is tried too.
   */
  static List<Block> eliminate(SparsePattern pattern) {
    List<Block> plain = eliminate(pattern, false);
    if (operations(plain) < WORTH_DISSECTING) {
      return plain;
    }
    List<Block> dissected = eliminate(pattern, true);
    return operations(dissected) < operations(plain) ? dissected : plain;
  }

  private static double operations(List<Block> blocks) {
    double sum = 0;
    for (Block block : blocks) {
      sum +=
          (Math.pow(block.equations().length + block.coupled().length, 3)
                  - Math.pow(block.coupled().length, 3))
              / 3;
    }

    return sum;
  }

  private static List<Block> eliminate(SparsePattern pattern, boolean dissects) {
    MinimumFill graph = new MinimumFill(pattern, dissects);
    List<Block> blocks = new ArrayList<>();
    for (Candidate next = graph.queue.poll(); next != null; next = graph.queue.poll()) {
      if (next.version() == graph.versions[next.vertex()]) {
        blocks.add(graph.eliminate(next.vertex()));
      }
    }
    return blocks;
  }

  /** Eliminates a vertex, with every neighbour that has no neighbours outside its clique. */
  private Block eliminate(int pivot) {
    int[] clique = neighbours[pivot];
    int[] gone = {pivot};
    for (int vertex : clique) {
      if (neighbours[vertex].length <= clique.length
          && union(neighbours[vertex], clique, new int[0], pivot).length == clique.length) {
        gone = joined(gone, new int[] {vertex});
      }
    }
    Arrays.sort(gone);
    int[] rest = union(clique, new int[0], gone, -1);
    int weight = weight(rest);
    for (int vertex : gone) {
      versions[vertex] = -1;
      neighbours[vertex] = new int[0];
    }
    for (int vertex : rest) {
      neighbours[vertex] = union(neighbours[vertex], rest, gone, vertex);
      double score = score(vertex, weight - members[vertex].length);
      queue.add(new Candidate(stages[vertex], score, vertex, ++versions[vertex]));
    }
    return new Block(equations(gone), equations(rest));
  }

  /** All pairs of neighbours, less those in the clique that has just been formed. */
  private double score(int vertex, double inClique) {
    double degree = weight(neighbours[vertex]);
    return (degree * degree - inClique * inClique) / Math.sqrt(members[vertex].length);
  }

  private int weight(int[] vertices) {
    int sum = 0;
    for (int vertex : vertices) {
      sum += members[vertex].length;
    }
    return sum;
  }

  private int[] equations(int[] vertices) {
    int[] all = new int[weight(vertices)];
    int count = 0;
    for (int vertex : vertices) {
      System.arraycopy(members[vertex], 0, all, count, members[vertex].length);
      count += members[vertex].length;
    }
    return all;
  }

  /** Merges two sorted lists, without repeats, those in a third, and one more. */
  private static int[] union(int[] a, int[] b, int[] without, int also) {
    int[] merged = new int[a.length + b.length];
    int count = 0;
    int i = 0;
    int j = 0;
    int last = -1;
    while (i < a.length || j < b.length) {
      int value = j == b.length || i < a.length && a[i] <= b[j] ? a[i++] : b[j++];
      if (value != last && value != also && Arrays.binarySearch(without, value) < 0) {
        merged[count++] = value;
      }
      last = value;
    }
    return Arrays.copyOf(merged, count);
  }

  private static int[] joined(int[] a, int[] b) {
    int[] both = Arrays.copyOf(a, a.length + b.length);
    System.arraycopy(b, 0, both, a.length, b.length);
    return both;
  }
}
