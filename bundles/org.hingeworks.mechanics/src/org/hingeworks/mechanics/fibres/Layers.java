package org.hingeworks.mechanics.fibres;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Fibre;

/**
 * Joins the fibres of a section that bends in a plane of symmetry. Those of one material and
 * initial strain at one level all have the same history, so one layer stands for them.
 */
final class Layers {
  /** Meshing leaves a layer's centre this far off the plane, as a share of the section's size. */
  private static final double ASYMMETRY = 1e-3;

  private record Key(Material material, long level, long initialStrain) {}

  private Layers() {}

  /** Returns the layers for bending about y or z, or nothing if some layer is off that plane. */
  static Optional<List<Fibre>> of(List<Fibre> fibres, boolean aboutY) {
    double size =
        fibres.stream().mapToDouble(fibre -> Math.hypot(fibre.y(), fibre.z())).max().orElse(0);
    Map<Key, List<Fibre>> groups = new LinkedHashMap<>();
    for (Fibre fibre : fibres) {
      // The offset keeps levels that are whole shares of the size away from where rounding turns.
      long level = Math.round((aboutY ? fibre.z() : fibre.y()) / size * 1e4 + 0.1234);
      groups
          .computeIfAbsent(
              new Key(fibre.material(), level, Math.round(fibre.initialStrain() * 1e11 + 0.1234)),
              key -> new ArrayList<>())
          .add(fibre);
    }
    List<Fibre> layers = new ArrayList<>();
    for (List<Fibre> group : groups.values()) {
      double area = group.stream().mapToDouble(Fibre::area).sum();
      double moment =
          group.stream()
              .mapToDouble(fibre -> fibre.area() * (aboutY ? fibre.y() : fibre.z()))
              .sum();
      if (Math.abs(moment) > ASYMMETRY * Math.abs(area) * size) {
        return Optional.empty();
      }
      Fibre first = group.get(0);
      double level =
          group.stream().mapToDouble(fibre -> fibre.area() * (aboutY ? fibre.z() : fibre.y())).sum()
              / area;
      layers.add(
          new Fibre(
              aboutY ? 0 : level,
              aboutY ? level : 0,
              area,
              0,
              0,
              first.material(),
              first.initialStrain()));
    }
    return Optional.of(layers);
  }
}
