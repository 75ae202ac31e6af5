package org.hingeworks.mechanics.element;

import org.hingeworks.core.kinds.Kind;

/** A kind of member whose two nodes may be at one place. */
public interface JointKind extends Kind<MemberDesign> {}
