package org.hingeworks.verification.statics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.hingeworks.core.geometry.Vector3;

/** Draws the sections, kinds and end conditions of columns and girders. */
final class Beams {
  /** The kinds that take a steel section. The last one is for plane frames alone. */
  private static final List<String> OF_STEEL =
      List.of(
          "fibre",
          "elastic",
          "fibrehinge",
          "segmented",
          "planar",
          "parallel",
          "lumped",
          "distributed",
          "plastichinge",
          "elastofiber",
          "curved",
          "twoflange");

  /** The kinds that take reinforced concrete. The last one is for plane frames alone. */
  private static final List<String> OF_CONCRETE =
      List.of("fibre", "fibre", "elastic", "fibrehinge", "segmented", "bondslip");

  /**
   * Up to this seed, the next two sets of kinds get less, so that those frames stay as they are.
   */
  private static final int LAST_PLAIN_SEED = 2000;

  /** The kinds that get no connections, and span loads only with four divisions. */
  private static final Set<String> PLAIN =
      Set.of("plastichinge", "elastofiber", "curved", "twoflange", "bondslip");

  private static final Set<String> WHOLE = Set.of("fibrehinge", "segmented", "elastofiber");

  /** Whether the bases are fixed, so that girders may be pinned. */
  final boolean fixedBases;

  final Profile.Family family;

  private final Frame frame;
  private final Dice dice;
  private final String usualKind;
  private final boolean composite;
  private final boolean keepsPlain;
  private final double depth;
  private final int columnWebs;
  private final Map<String, Profile> profiles = new HashMap<>();

  Beams(Frame frame, Dice dice, int seed) {
    keepsPlain = seed <= LAST_PLAIN_SEED;
    this.frame = frame;
    this.dice = dice;
    family =
        dice.chance(0.25)
            ? Profile.Family.CONCRETE
            : dice.chance(0.08) ? Profile.Family.ELASTIC : Profile.Family.STEEL;
    fixedBases = dice.chance(0.6);
    composite = family == Profile.Family.STEEL && dice.chance(0.15);
    frame.hasPanelZones = family == Profile.Family.STEEL && !composite && dice.chance(0.15);
    depth = dice.between(0.36, 0.5);
    columnWebs = dice.count(1, 2);
    usualKind = anyKind();
    frame.write(
        "%s", Profile.materials(dice.oneOf("steel", "steel", "menegotto"), dice.chance(0.5)));
    frame.write("connection Flexible linear { stiffness 60000 }");
    frame.write("connection Partial bilinear { stiffness 90000  strength 220  hardening 900 }");
  }

  private String anyKind() {
    List<String> kinds = family == Profile.Family.CONCRETE ? OF_CONCRETE : OF_STEEL;
    return family == Profile.Family.ELASTIC
        ? dice.oneOf("elastic", "fibre")
        : dice.among(kinds.subList(0, kinds.size() - (frame.spatial ? 1 : 0)));
  }

  private String kind() {
    return dice.chance(0.75) ? usualKind : anyKind();
  }

  private Profile declared(Profile profile) {
    if (profiles.putIfAbsent(profile.name(), profile) == null) {
      frame.write("section %s %s", profile.name(), profile.words());
    }
    return profile;
  }

  private Profile profile(String kind, boolean upright) {
    Profile.Family own = kind.equals("curved") ? Profile.Family.HOT : family;
    String name = (upright ? "Column" : "Girder") + own;
    if (own == Profile.Family.CONCRETE) {
      return declared(Profile.reinforced(name, upright ? 0.45 : 0.55, upright ? 0.4 : 0.3));
    }
    return declared(
        upright
            ? Profile.plated(name, own, 0.35, 0.3, columnWebs)
            : Profile.plated(name, own, depth, 0.22, 1));
  }

  /** Adds a short upright piece, which has no end conditions. */
  void addPost(String name, String foot, String top) {
    String kind = kind();
    add(new Member(name, Member.Type.BEAM, kind, foot, top), profile(kind, true), "", false);
  }

  void addColumn(String name, String foot, String top) {
    String kind = kind();
    boolean downwards = dice.chance(0.15);
    Member member =
        new Member(name, Member.Type.BEAM, kind, downwards ? top : foot, downwards ? foot : top);
    add(member, profile(kind, true), "", true);
  }

  /** Takes whether the frame stands with this girder pinned, once its bases are fixed. */
  void addGirder(String name, String left, String right, boolean mayBePinned) {
    String kind = composite ? dice.oneOf("fibre", "elastic", "fibrehinge", "segmented") : kind();
    Profile profile = profile(kind, false);
    String ends = "";
    if (fixedBases && mayBePinned && dice.chance(0.2)) {
      ends = "release " + dice.oneOf("start.y", "end.y", "start.y, end.y", "end");
    } else if (!(keepsPlain && PLAIN.contains(kind)) && dice.chance(0.2)) {
      ends = dice.oneOf("start Flexible", "end Partial", "start Partial  end Flexible");
    }
    boolean backwards = dice.chance(0.15);
    add(
        new Member(
            name, Member.Type.BEAM, kind, backwards ? right : left, backwards ? left : right),
        composite ? declared(profile.underSlab("Decked", depth)) : profile,
        ends,
        true);
  }

  private void add(Member member, Profile profile, String ends, boolean mayHaveArms) {
    Vector3 from = frame.nodes.get(member.start);
    Vector3 to = frame.nodes.get(member.end);
    boolean upright = from.x() == to.x() && from.y() == to.y();
    StringJoiner settings = new StringJoiner("  ").add(frame.theory.setting()).add(ends);
    if (mayHaveArms && !frame.hasPanelZones && dice.chance(0.12)) {
      Vector3 first = offset(upright);
      Vector3 second = dice.chance(0.5) ? first : offset(upright);
      settings.add("offset " + Frame.written(first) + ", " + Frame.written(second));
      from = from.plus(first);
      to = to.plus(second);
    }
    if (mayHaveArms && !frame.hasPanelZones && dice.chance(0.2)) {
      settings.add("rigid " + dice.between(0.1, 0.25) + ", " + dice.between(0, 0.25));
    }
    Vector3 depthAxis = upright ? columnDepth(settings) : Vector3.Z;
    settings.add(divisions(member));
    member.profile = Optional.of(profile);
    frame.add(
        member.laid(from, to, depthAxis),
        "section %s as %s { %s }".formatted(profile.name(), member.kind, settings));
  }

  private Vector3 columnDepth(StringJoiner settings) {
    if (!frame.spatial || frame.hasPanelZones || dice.chance(0.7)) {
      return Vector3.X;
    }
    Vector3 direction = new Vector3(dice.chance(0.5) ? 0 : dice.between(-1, 1), 1, 0);
    settings.add("orientation " + Frame.written(direction));
    return direction;
  }

  private Vector3 offset(boolean upright) {
    double size = dice.eitherWay(0.02, 0.1);
    return upright ? new Vector3(size, 0, 0) : new Vector3(0, 0, size);
  }

  private String divisions(Member member) {
    boolean plain =
        keepsPlain ? PLAIN.contains(member.kind) : member.kind.matches("curved|bondslip");
    member.takesSpanLoads = !plain;
    if (keepsPlain && WHOLE.contains(member.kind)) {
      return "";
    }
    if (plain && (member.kind.matches("curved|bondslip") || dice.chance(0.6))) {
      member.takesSpanLoads = true;
      return "divisions 4";
    }
    return dice.chance(0.25) ? "divisions " + dice.count(2, 3) : "";
  }
}
