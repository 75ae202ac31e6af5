package org.hingeworks.mechanics.study;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;

/** The forces on a section: tension positive, and moments about the drawn axes at the centroid. */
public record Resultant(double axial, double momentY, double momentZ) {
  /** Sums a stress over the fibres, which it is given by their index. */
  public static Resultant of(Section section, IntToDoubleFunction stress) {
    PlanePoint centroid = section.axes().centroid();
    List<Fibre> fibres = section.fibres();
    double axial = 0;
    double momentY = 0;
    double momentZ = 0;
    for (int f = 0; f < fibres.size(); f++) {
      Fibre fibre = fibres.get(f);
      double force = fibre.area() * stress.applyAsDouble(f);
      axial += force;
      momentY += force * (fibre.z() - centroid.z());
      momentZ -= force * (fibre.y() - centroid.y());
    }
    return new Resultant(axial, momentY, momentZ);
  }

  /** Returns the moment about an axis at an angle from y towards z. */
  public double moment(double angle) {
    return momentY * Math.cos(angle) + momentZ * Math.sin(angle);
  }

  /** Returns how much a unit curvature about that axis stretches a point. */
  static double arm(PlanePoint point, double angle) {
    return point.turned(-angle).z();
  }
}
