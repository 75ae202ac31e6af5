package org.hingeworks.scenes.sections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.junit.jupiter.api.Test;

/** The outline by which a region is filled. */
class OutlinesTest {
  @Test
  void aHoleTakesItsAreaAway() {
    Region tube = new Region(Polygon.rectangle(3, 3), List.of(Polygon.rectangle(2, 2)), null);
    assertEquals(9 - 4, Outlines.joined(tube).area(), 1e-12);
  }
}
