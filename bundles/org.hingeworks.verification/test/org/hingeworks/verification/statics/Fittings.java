package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;

/** Draws what a frame has besides its beams: bases, braces, walls, floors, brackets and joints. */
final class Fittings {
  private final Frame frame;
  private final Dice dice;
  private final Layout layout;
  private final Beams beams;

  Fittings(Frame frame, Dice dice, Layout layout, Beams beams) {
    this.frame = frame;
    this.dice = dice;
    this.layout = layout;
    this.beams = beams;
  }

  void add() {
    addBases();
    addBracing();
    boolean rigid = dice.chance(frame.spatial ? 0.5 : 0.15);
    for (int level = 1; level <= layout.floors && rigid; level++) {
      if (layout.isLevel(level)) {
        frame.rigidFloors.add(layout.nodesAt(level));
        frame.write("rigid floor %s", String.join(", ", layout.nodesAt(level)));
      }
    }
    if (dice.chance(0.2)) {
      String column = Layout.node(0, 0, 1);
      Vector3 reach = new Vector3(-dice.between(0.3, 0.6), 0, 0);
      frame.links.put(frame.addNode("Bracket", frame.nodes.get(column).plus(reach)), column);
      frame.write("rigid link %s, Bracket", column);
    }
    // Panel zones need cold steel, and a level beam.
    frame.hasPanelZones &= !frame.has("curved") && (layout.isLevel(1) || frame.spatial);
    if (frame.hasPanelZones) {
      frame.write("joint J as panelzone");
    }
  }

  private void addBases() {
    String base =
        beams.fixedBases ? "fixed" : dice.oneOf("pinned", "pinned", "spring", "isolator", "slider");
    frame.write("law Soil linear { stiffness 4e5 }  connection Footing linear { stiffness 8e4 }");
    for (String foot : layout.nodesAt(0)) {
      boolean direct = base.matches("fixed|pinned");
      String held = direct ? foot : frame.addNode("Ground" + foot, frame.nodes.get(foot));
      frame.supports.add(held);
      frame.write("support %s %s", held, direct ? base : "fixed");
      if (!direct) {
        Member member = new Member("F" + foot, Member.Type.SPRING, base, held, foot);
        member.origin = frame.nodes.get(foot);
        member.axes = base.equals("spring") ? member.axes : Triad.of(Vector3.Z, Vector3.X);
        frame.add(member, "as " + base + " { " + footing(base) + " }");
      }
    }
  }

  private String footing(String kind) {
    String bearing =
        "  axial 2e6  rocking 8e4  torsion 1e4"
            + (frame.theory == Theory.LINEAR ? "  geometry linear" : "");
    return switch (kind) {
      case "spring" ->
          "x Soil  z Soil  ry Footing" + (frame.spatial ? "  y Soil  rx Footing  rz Footing" : "");
      case "isolator" -> "strength 40  hardening 1500" + bearing;
      default -> "friction 0.15  radius 2.5  stiffness 4e4  tension 2e6" + bearing;
    };
  }

  /** Braces and walls stand in the first bay. */
  private void addBracing() {
    String kind =
        dice.oneOf("", "", "", "tension", "tension", "truss", "brb", "damper", "infill", "solid");
    frame.write("section Rod round { diameter 0.02  material STEEL }");
    Profile tube = Profile.plated("Tube", Profile.Family.STEEL, 0.12, 0.12, 2);
    frame.write("section Tube %s", tube.words());
    int below = 0;
    for (int level = 1; level <= layout.floors && !kind.isEmpty(); level++) {
      for (int j = 0; j <= layout.rows && layout.hasFloor(0, level); j++) {
        List<String> corners =
            List.of(
                Layout.node(0, j, below),
                Layout.node(1, j, below),
                Layout.node(1, j, level),
                Layout.node(0, j, level));
        if (!kind.matches("infill|solid")) {
          addBars(kind, corners, tube);
        } else if (layout.isLevel(below) && layout.isLevel(level)) {
          addWall(kind, corners);
        }
      }
      below = layout.hasFloor(0, level) ? level : below;
    }
  }

  private void addBars(String kind, List<String> corners, Profile tube) {
    String geometry = frame.theory.setting();
    String words =
        switch (kind) {
          case "tension" -> "section Rod as tension { %s }";
          case "damper" -> "as damper { force 150  velocity 0.3  stiffness 1e5  exponent 0.6  %s }";
          default -> "section Tube as " + kind + " { %s }";
        };
    for (int i = 0; i < (kind.equals("tension") ? 2 : 1); i++) {
      String from = corners.get(i);
      String to = corners.get(i + 2);
      Member bar = new Member("B" + to, Member.Type.BAR, kind, from, to);
      bar.profile = Optional.of(tube).filter(any -> kind.equals("truss"));
      frame.add(
          bar.laid(frame.nodes.get(from), frame.nodes.get(to), Vector3.Z),
          words.formatted(geometry));
    }
  }

  private void addWall(String kind, List<String> corners) {
    boolean infill = kind.equals("infill");
    Member wall =
        new Member(
            "W" + corners.get(2),
            infill ? Member.Type.INFILL : Member.Type.SOLID,
            kind,
            corners.get(0),
            corners.get(2));
    wall.corners = corners;
    frame.add(
        wall,
        "as %s { corners %s, %s  %s }"
            .formatted(
                kind,
                corners.get(1),
                corners.get(3),
                infill
                    ? "thickness 0.12  G 400 MPa  strength 0.4 MPa  ratio 2 %"
                    : "thickness 0.002  material PLATE"));
  }
}
