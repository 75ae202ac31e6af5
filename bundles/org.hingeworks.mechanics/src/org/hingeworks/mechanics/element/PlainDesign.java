package org.hingeworks.mechanics.element;

import java.util.List;

/**
 * A member that is one element, with no mass and no loads along its length.
 *
 * @deprecated make an {@link AnalyticalMember}
 */
@Deprecated
public interface PlainDesign extends MemberDesign {
  @Override
  default double massPerLength() {
    return 0;
  }

  @Override
  default boolean takesSpanLoads() {
    return false;
  }

  @Override
  default Mesh mesh(List<SpanLoad> loads) {
    return new Mesh(List.of(), List.of(undivided()));
  }
}
