package org.hingeworks.mechanics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.numerics.dense.Quadrature;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.Elimination;
import org.hingeworks.numerics.sparse.SparseFactor;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.numerics.sparse.SparsePattern;

/**
 * St Venant's torsion and flexure of any section, by finite elements. The warping w makes the
 * integral of G ((w,y - z)^2 + (w,z + y)^2) least, and that least value is G J. The shear centre is
 * the pole about which w does no work with bending (Trefftz). Flexure neglects Poisson's ratio.
 */
final class WarpingProblem {
  /** A shear centre within this share of the size from an axis lies on it. */
  private static final double ON_AXIS = 1e-3;

  /** A Gauss point in the principal axes, with the shape functions and their two slopes. */
  private record Sample(int[] nodes, PlanePoint at, double axial, double shear, double[][] shapes) {
    double valueOf(double[] field) {
      return interpolate(nodes, shapes[0], field);
    }
  }

  private final Triangulation mesh;
  private final SectionAxes axes;
  private final Moments moments;
  private final double size;
  private final int[] bodies;
  private final List<Sample> samples = new ArrayList<>();
  private final SparseFactor factor;

  WarpingProblem(List<Region> regions, Slices slices) {
    mesh = new Triangulation(regions, slices);
    moments = new Moments(slices.gaussPoints());
    axes = moments.axes();
    size = slices.size;
    bodies = mesh.bodies();
    mesh.triangles.forEach(this::addSamples);
    SparsePattern pattern =
        new SparsePattern(
            bodies.length, mesh.triangles.stream().map(Triangulation.Triangle::nodes).toList());
    SparseMatrix matrix = new SparseMatrix(pattern);
    samples.forEach(sample -> addStiffness(sample, matrix));
    // A spring on one node of each body takes no force, and fixes the constant in w.
    double[] scales = new double[bodies.length];
    Arrays.fill(scales, regions.get(0).material().shearModulus());
    Arrays.stream(bodies).distinct().forEach(node -> matrix.add(node, node, scales[node]));
    factor = new SparseFactor(new Elimination(pattern));
    factor.factor(matrix, true, scales);
  }

  private void addSamples(Triangulation.Triangle triangle) {
    Polygon shape = triangle.shape().moved(axes::toPrincipal);
    double[] points = Quadrature.GAUSS_3.points();
    double[] weights = Quadrature.GAUSS_3.weights();
    for (int i = 0; i < 9; i++) {
      double a = points[i / 3];
      double b = points[i % 3];
      double area = 2 * shape.area() * a * weights[i / 3] * weights[i % 3];
      PlanePoint at = shape.corner(0).towards(shape.corner(1).towards(shape.corner(2), b), a);
      Material material = triangle.material();
      samples.add(
          new Sample(
              triangle.nodes(),
              at,
              area * material.modulus(),
              area * material.shearModulus(),
              shapes(shape, new double[] {1 - a, a * (1 - b), a * b})));
    }
  }

  /** Returns the six quadratic shape functions at area coordinates, and their slopes. */
  private static double[][] shapes(Polygon triangle, double[] l) {
    double twice = 2 * triangle.area();
    double[][] shapes = new double[3][6];
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      PlanePoint own = triangle.corner(i + 2).minus(triangle.corner(i + 1)).times(1 / twice);
      PlanePoint next = triangle.corner(i).minus(triangle.corner(i + 2)).times(1 / twice);
      shapes[0][i] = l[i] * (2 * l[i] - 1);
      shapes[1][i] = -(4 * l[i] - 1) * own.z();
      shapes[2][i] = (4 * l[i] - 1) * own.y();
      shapes[0][3 + i] = 4 * l[i] * l[j];
      shapes[1][3 + i] = -4 * (l[j] * own.z() + l[i] * next.z());
      shapes[2][3 + i] = 4 * (l[j] * own.y() + l[i] * next.y());
    }
    return shapes;
  }

  private static double interpolate(int[] nodes, double[] shapes, double[] field) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      sum += shapes[i] * field[nodes[i]];
    }
    return sum;
  }

  private static void addStiffness(Sample sample, SparseMatrix matrix) {
    double[][] n = sample.shapes();
    for (int i = 0; i < 6; i++) {
      for (int j = 0; j < 6; j++) {
        matrix.add(
            sample.nodes()[i],
            sample.nodes()[j],
            sample.shear() * (n[1][i] * n[1][j] + n[2][i] * n[2][j]));
      }
    }
  }

  /** Solves for the loads that a function gives at each Gauss point and each of its nodes. */
  private double[] solve(ToDoubleBiFunction<Sample, Integer> load) {
    double[] field = new double[bodies.length];
    for (Sample sample : samples) {
      for (int i = 0; i < 6; i++) {
        field[sample.nodes()[i]] += load.applyAsDouble(sample, i);
      }
    }
    factor.solve(field, field);
    return field;
  }

  private double sum(ToDoubleFunction<Sample> term) {
    double sum = 0;
    for (Sample sample : samples) {
      sum += term.applyAsDouble(sample);
    }
    return sum;
  }

  /** Returns the constants, referred to the moduli of a material. */
  Torsion torsion(Material reference) {
    double[] w =
        solve(
            (s, i) -> s.shear() * (s.at().z() * s.shapes()[1][i] - s.at().y() * s.shapes()[2][i]));
    centre(w);
    double stiffness =
        sum(
            s ->
                s.shear()
                    * (Math.pow(interpolate(s.nodes(), s.shapes()[1], w) - s.at().z(), 2)
                        + Math.pow(interpolate(s.nodes(), s.shapes()[2], w) + s.at().y(), 2)));
    PlanePoint pole =
        new PlanePoint(
            onAxis(-sum(s -> s.axial() * s.valueOf(w) * s.at().z()) / moments.integral(0, 2)),
            onAxis(sum(s -> s.axial() * s.valueOf(w) * s.at().y()) / moments.integral(2, 0)));
    double warping = sum(s -> s.axial() * Math.pow(s.valueOf(w) + pole.cross(s.at()), 2));
    return new Torsion(
        stiffness / reference.shearModulus(),
        warping / reference.modulus(),
        shearStiffness(PlanePoint::y, moments.integral(2, 0)) / reference.shearModulus(),
        shearStiffness(PlanePoint::z, moments.integral(0, 2)) / reference.shearModulus(),
        axes.toDrawn(pole),
        point -> valueAt(point, w) + pole.cross(axes.toPrincipal(point)),
        point -> 0);
  }

  private double onAxis(double offset) {
    return Math.abs(offset) < ON_AXIS * size ? 0 : offset;
  }

  /** Gives the field a mean of zero over each body. */
  private void centre(double[] field) {
    double[] sums = new double[field.length];
    double[] weights = new double[field.length];
    for (Sample sample : samples) {
      sums[bodies[sample.nodes()[0]]] += sample.axial() * sample.valueOf(field);
      weights[bodies[sample.nodes()[0]]] += sample.axial();
    }
    Arrays.setAll(field, node -> field[node] - sums[bodies[node]] / weights[bodies[node]]);
  }

  /** Returns G times the shear area, or 0 if the shear cannot flow between separate bodies. */
  private double shearStiffness(ToDoubleFunction<PlanePoint> arm, double rigidity) {
    if (Arrays.stream(bodies).distinct().count() > 1) {
      return 0;
    }
    ToDoubleFunction<Sample> load = s -> s.axial() * arm.applyAsDouble(s.at()) / rigidity;
    double[] field = solve((s, i) -> load.applyAsDouble(s) * s.shapes()[0][i]);
    return 1 / sum(s -> load.applyAsDouble(s) * s.valueOf(field));
  }

  /** A point outside the material, such as the centroid of a bent cell, takes a near value. */
  private double valueAt(PlanePoint point, double[] field) {
    double value = 0;
    double nearest = Double.POSITIVE_INFINITY;
    double[] l = new double[3];
    for (Triangulation.Triangle triangle : mesh.triangles) {
      Polygon shape = triangle.shape();
      for (int i = 0; i < 3; i++) {
        l[i] =
            Math.max(0, shape.corner(i + 1).minus(point).cross(shape.corner(i + 2).minus(point)));
      }
      Vectors.scale(1 / (l[0] + l[1] + l[2]), l);
      double distance =
          shape
              .corner(0)
              .times(l[0])
              .plus(shape.corner(1).times(l[1]))
              .plus(shape.corner(2).times(l[2]))
              .minus(point)
              .length();
      if (distance < nearest) {
        nearest = distance;
        value = interpolate(triangle.nodes(), shapes(shape, l)[0], field);
      }
    }
    return value;
  }
}
