package org.hingeworks.mechanics.frame.member;

import java.util.List;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.section.Section;

/** The parameters that all kinds of beam have, and two that some of them have. */
public final class FrameParameters {
  public static final Parameter<String> SHEAR =
      Parameter.choice("shear", "Whether the member deforms in shear", "rigid", "flexible")
          .orElse("rigid");
  public static final Parameter<Integer> COMMON =
      Parameter.count(
              "common",
              "How many plane frames have this column. Each member then has its share of the"
                  + " area, and yields under the whole axial force, also if the frames are placed"
                  + " apart")
          .between(1, 8)
          .orElse(1);
  public static final List<Parameter<?>> ALL =
      List.of(
          Section.PARAMETER,
          Geometry.PARAMETER,
          MemberLine.ORIENTATION,
          MemberLine.ROLL,
          Subdivision.DIVISIONS,
          Subdivision.CUTS,
          MemberLine.CAMBER,
          MemberLine.SWEEP,
          MemberLine.OFFSET,
          MemberLine.RIGID,
          EndConditions.RELEASE,
          EndConditions.START,
          EndConditions.END,
          EndConditions.WARPING,
          EndConditions.PLANE,
          Role.PARAMETER);

  private FrameParameters() {}
}
