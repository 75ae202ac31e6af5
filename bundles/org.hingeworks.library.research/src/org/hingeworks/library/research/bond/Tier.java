package org.hingeworks.library.research.bond;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.Section;

/** The bars of one material at one level of a section, from its centroid. */
record Tier(double level, Material material, double area, double perimeter) {
  static List<Tier> of(Section section) {
    Map<List<Object>, Tier> tiers = new LinkedHashMap<>();
    for (Bar bar : section.bars()) {
      Tier own =
          new Tier(
              bar.at().z() - section.axes().centroid().z(),
              bar.material(),
              bar.area(),
              Math.PI * bar.diameter());
      tiers.merge(List.of(Math.round(1e3 * own.level() + 0.01), bar.material()), own, Tier::plus);
    }
    return List.copyOf(tiers.values());
  }

  private Tier plus(Tier other) {
    return new Tier(level, material, area + other.area, perimeter + other.perimeter);
  }
}
