package org.hingeworks.verification.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.verification.Series;

/**
 * A linear frame in the XZ plane, solved by the direct stiffness method with nothing of the
 * product's. Each node has the freedoms x, z and a rotation.
 */
final class PlaneFrame {
  private record Node(String name, double x, double z, boolean fixed) {}

  private record Member(String name, int start, int end, Models.Rigidity rigidity) {}

  private final List<Node> nodes = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();

  PlaneFrame node(String name, double x, double z) {
    nodes.add(new Node(name, x, z, false));
    return this;
  }

  PlaneFrame support(String name, double x, double z) {
    nodes.add(new Node(name, x, z, true));
    return this;
  }

  PlaneFrame member(String name, String start, String end, Models.Rigidity rigidity) {
    members.add(new Member(name, index(start), index(end), rigidity));
    return this;
  }

  /** Adds members of the section Plain, each named by the letters of its two nodes. */
  PlaneFrame members(String... names) {
    for (String name : names) {
      member(name, name.substring(0, 1), name.substring(1), Models.PLAIN);
    }
    return this;
  }

  private int index(String node) {
    return nodes.stream().map(Node::name).toList().indexOf(node);
  }

  /** Returns the freedom of a node along x. That along z follows it. */
  int alongX(String node) {
    return 3 * index(node);
  }

  double height(String node) {
    return nodes.get(index(node)).z();
  }

  double[] zeros() {
    return new double[3 * nodes.size()];
  }

  /** Returns the frame as a model whose members are all of the section Plain. */
  String model() {
    StringBuilder text = new StringBuilder(Models.SECTIONS);
    text.append("members as elastic { geometry linear }\n");
    for (Node node : nodes) {
      text.append("node %s at (%s, 0, %s)\n".formatted(node.name(), node.x(), node.z()));
      text.append(node.fixed() ? "support " + node.name() + " fixed\n" : "");
    }
    for (Member member : members) {
      text.append(
          "member %s from %s to %s section Plain\n"
              .formatted(
                  member.name(), nodes.get(member.start()).name(), nodes.get(member.end()).name()));
    }
    return text.toString();
  }

  /** Sums k b b' over each member's elongation and its two modes of bending. */
  private double[][] stiffness() {
    double[][] k = new double[3 * nodes.size()][3 * nodes.size()];
    for (Member member : members) {
      double dx = nodes.get(member.end()).x() - nodes.get(member.start()).x();
      double dz = nodes.get(member.end()).z() - nodes.get(member.start()).z();
      double length = Math.hypot(dx, dz);
      double c = dx / length;
      double s = dz / length;
      double t = 2 / length;
      double bending = member.rigidity().bending() / length;
      add(k, member, member.rigidity().axial() / length, -c, -s, 0, c, s, 0);
      add(k, member, bending, 0, 0, 1, 0, 0, -1);
      add(k, member, 3 * bending, -s * t, c * t, 1, s * t, -c * t, 1);
    }
    return k;
  }

  private static void add(double[][] k, Member member, double stiffness, double... b) {
    int[] first = {3 * member.start(), 3 * member.end()};
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        k[first[i / 3] + i % 3][first[j / 3] + j % 3] += stiffness * b[i] * b[j];
      }
    }
  }

  /** Returns the displacements under some forces, by Gauss-Jordan elimination. */
  double[] solve(double[] forces) {
    double[][] k = stiffness();
    double[] u = forces.clone();
    int[] free = IntStream.range(0, u.length).filter(i -> !nodes.get(i / 3).fixed()).toArray();
    for (int pivot : free) {
      for (int row : free) {
        double factor = row == pivot ? 0 : k[row][pivot] / k[pivot][pivot];
        u[row] -= factor * u[pivot];
        for (int column : free) {
          k[row][column] -= factor * k[pivot][column];
        }
      }
    }
    Arrays.setAll(u, i -> nodes.get(i / 3).fixed() ? 0 : u[i] / k[i][i]);
    return u;
  }

  /** Returns the first mode by inverse iteration, scaled so that its largest size is 1 / w^2. */
  double[] firstMode(double[] masses) {
    double[] shape = zeros();
    Arrays.fill(shape, 1);
    for (int round = 0; round < 30; round++) {
      double[] last = shape;
      double size = Series.peak(last);
      double[] forces = zeros();
      Arrays.setAll(forces, i -> masses[i] * last[i] / size);
      shape = solve(forces);
    }
    return shape;
  }

  double firstPeriod(double[] masses) {
    return 2 * Math.PI * Math.sqrt(Series.peak(firstMode(masses)));
  }
}
