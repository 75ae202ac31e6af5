package org.hingeworks.core.kinds;

import org.hingeworks.core.geometry.Vector3;

/**
 * Where a member lies. Every element kind finds it among its arguments, under {@link #PARAMETER}.
 *
 * @param planeNormal the unit normal of a plane model, or zero
 */
public record MemberSite(Vector3 start, Vector3 end, Vector3 planeNormal) {
  public static final Parameter<MemberSite> PARAMETER =
      Parameter.object("site", Category.MEMBER, MemberSite.class, "Where the member lies");
}
