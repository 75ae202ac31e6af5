package org.hingeworks.core.kinds;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;

/**
 * Where a member lies. Every element kind finds it among its arguments, under {@link #PARAMETER}.
 *
 * @param planeNormal the unit normal of a plane model, or zero
 * @param corners the places of the further nodes of a kind that declares {@link #CORNERS}
 */
public record MemberSite(Vector3 start, Vector3 end, Vector3 planeNormal, List<Vector3> corners) {
  public static final Parameter<MemberSite> PARAMETER =
      Parameter.object("site", Category.MEMBER, MemberSite.class, "Where the member lies");
  public static final Parameter<List<String>> CORNERS =
      Parameter.name("corners", Category.NODE, "Its nodes other than the start and the end").list();

  public MemberSite(Vector3 start, Vector3 end, Vector3 planeNormal) {
    this(start, end, planeNormal, List.of());
  }
}
