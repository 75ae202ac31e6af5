package org.hingeworks.formats.fphm;

import static org.hingeworks.model.Syntax.FACTORY;
import static org.hingeworks.model.Syntax.named;
import static org.hingeworks.model.Syntax.number;
import static org.hingeworks.model.Syntax.quantity;
import static org.hingeworks.model.Syntax.reference;
import static org.hingeworks.model.Syntax.set;
import static org.hingeworks.model.Syntax.vector;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.InputValue;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.model.frame.MemberDefaults;
import org.hingeworks.model.frame.MemberDefinition;

/** Turns a deck's elements into members. */
final class MemberDrafts {
  /** The manual's eta for an element that does not fracture. */
  private static final double UNBREAKABLE = 3000;

  private final SectionDrafts sections;
  private final ConnectionDrafts connections;
  private final ModelDraft draft;
  private final Vector3 planeNormal;
  private final int remodeling;

  /** Also states what remodeling asks of all members. */
  MemberDrafts(DeckFrame frame, ModelDraft draft, Vector3 planeNormal) {
    this.draft = draft;
    this.planeNormal = planeNormal;
    sections = new SectionDrafts(draft, frame.sections.size());
    connections = new ConnectionDrafts(draft);
    remodeling = frame.remodeling.whole(1, 5);
    MemberDefaults defaults =
        draft.add(FACTORY.createMemberDefaults(), frame.remodeling.location());
    set(defaults, "form", reference(remodeling == 5 ? "modified" : "standard"));
    if (remodeling == 4) {
      set(defaults, "cuts", number(0.1), number(0.5), number(0.9));
    } else if (remodeling == 2 || remodeling == 3) {
      set(defaults, "divisions", number(remodeling));
    }
  }

  /** Adds a member without its nodes and without what governs its yielding. */
  MemberDefinition add(String name, DeckFrame frame, DeckElement element, boolean degrees) {
    MemberDefinition member =
        draft.add(named(FACTORY.createMemberDefinition(), name, element.number), element.place);
    Vector3 along = frame.position(element.end).minus(frame.position(element.start));
    member.setSection(sections.of(element, along.length()));
    switch (element.type) {
      case TENSION_BRACE -> member.setKind("tension");
      case SLAB_BRACE -> member.setKind("brb");
      // The manual's dampers are solid bars. Any other shape is a truss, and may buckle.
      case DAMPER -> member.setKind(element.section.letter().equals("P") ? "brb" : "truss");
      default -> orient(member, along, element.chordAngle, degrees);
    }
    connections.connect(member, element);
    return member;
  }

  /** Gives a member its r and its eta. */
  void letYield(MemberDefinition member, DeckElement element) {
    element
        .fracture
        .filter(eta -> eta.number() < UNBREAKABLE)
        .ifPresent(eta -> draft.setting(member, "fracture", eta));
    InputValue reduction = element.section.reduction();
    if (element.type != DeckElement.Type.BEAM
        || reduction.number() == (remodeling == 5 ? 0.3 : 1)) {
      return;
    }
    if (remodeling < 5) {
      draft.problems.warning(
          reduction.location(),
          "Remodeling 1 to 4 is the standard model, with r = 1. Only 5 uses this value.");
    } else if (reduction.number() == 1) {
      set(member, "form", reference("standard"));
    } else {
      draft.setting(member, "reduction", reduction);
    }
  }

  /** At a chord angle of 0 the depth lies along x cross Y, or along Z for a member along Y. */
  private void orient(MemberDefinition member, Vector3 along, InputValue angle, boolean degrees) {
    Vector3 across = along.cross(Vector3.Y);
    Vector3 depth = across.length() <= 1e-9 * along.length() ? Vector3.Z : across.unit();
    if (along.length() > 0 && Axes.standard(along, planeNormal).z().minus(depth).length() > 1e-9) {
      set(member, "orientation", vector(depth.x() + 0, depth.y() + 0, depth.z() + 0));
    }
    if (angle.number() != 0) {
      set(member, "roll", quantity(angle.number(), degrees ? "deg" : "rad"));
    }
  }
}
