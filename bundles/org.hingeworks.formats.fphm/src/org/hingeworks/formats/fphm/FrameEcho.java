package org.hingeworks.formats.fphm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionAxes;
import org.hingeworks.mechanics.section.SectionConstants;
import org.hingeworks.mechanics.study.Interaction;
import org.hingeworks.prepare.PreparedModel;

/** Writes a frame back as it was understood, for s6.txt and d6.txt. */
record FrameEcho(OutputListing out, DeckFrame frame) {
  private static final List<String> FIXED =
      List.of("NDX", "NDY", "NDZ", "NRX", "NRY", "NRZ", "NRXX");

  /**
   * Writes the echo of the frame. The model's members are given by name, if the constants of their
   * sections are wanted.
   */
  void write(Map<String, PreparedModel.Member> members) {
    Map<DeckElement, Section> sections = new HashMap<>();
    frame.elements.forEach(
        element ->
            Optional.ofNullable(members.get(element.name()))
                .flatMap(member -> member.design().crossSection())
                .ifPresent(section -> sections.put(element, section)));
    Remodeled remodeled = new Remodeled(frame);
    out.title("*** FPHM DATA-INPUT STARTED ***");
    out.line(
        frame.integratesForces
            ? "(INTEGRATION OF NODAL FORCE INCREMENT)"
            : "(GRADIENT OF ELASTIC STRAIN ENERGY)");
    out.line("*** FPHM DATA-INPUT COMPLETED ***\n");
    out.named("NDIV NNOD NELM", frame.remodeling, remodeled.nodes.size(), remodeled.pieces.size());
    out.headings("NODE X(I) Y(I) Z(I)");
    remodeled.nodes.forEach(node -> out.row(node.number(), node.position().toArray()));
    out.headings(
        "ELM NODE-I NODE-J SECT-NO SHAPE"
            + (sections.isEmpty() ? "" : " A YI ZI AKT WI RI CEA CEYI CEZI"));
    Map<Section, double[]> constants = new HashMap<>();
    for (Remodeled.Piece piece : remodeled.pieces) {
      Section section = sections.get(piece.whole());
      out.row(
          piece.number(),
          piece.start(),
          piece.end(),
          piece.whole().sectionNumber,
          piece.whole().section.letter(),
          section == null
              ? new double[0]
              : constants.computeIfAbsent(section, FrameEcho::constants));
    }
    out.title("SECTION-NUMBER AND CORRESPONDING DATA");
    Map<Integer, SectionAxes> axes = new HashMap<>();
    sections.forEach((element, section) -> axes.put(element.sectionNumber, section.axes()));
    for (int number = 1; number <= frame.sections.size(); number++) {
      writeSection(number, axes.get(number));
    }
    out.title("CHORD ANGLES (" + (frame.hasDegrees() ? "DEGREES" : "RADIANS") + ")");
    for (int from = 0; from < remodeled.pieces.size(); from += 5) {
      int to = Math.min(from + 5, remodeled.pieces.size());
      out.row(
          to,
          remodeled.pieces.subList(from, to).stream()
              .map(piece -> piece.whole().chordAngle)
              .toList());
    }
    writeSemiRigids(remodeled);
    writeSpecialElements(remodeled);
    writeFixed(remodeled);
    writeLoads("INITIAL LOADS (ACTUAL VALUES)", frame.initialLoads);
    out.title("(RESIDUAL STRESSES IN H-SECTION NOT CONSIDERED)");
  }

  /**
   * Returns the steel's area and second moments, three more constants, and the concrete's EA and
   * EI.
   */
  private static double[] constants(Section section) {
    SectionConstants c = section.constants();
    double[] whole = {c.area(), c.inertiaY(), c.inertiaZ()};
    double[] steel = whole.clone();
    double[] concrete = new double[3];
    if (Interaction.hasConcrete(section)) {
      Arrays.fill(steel, 0);
      Arrays.setAll(concrete, i -> section.material().modulus() * whole[i]);
      for (Fibre fibre : section.principalFibres()) {
        double[] own = {
          fibre.area(), fibre.area() * fibre.z() * fibre.z(), fibre.area() * fibre.y() * fibre.y()
        };
        for (int i = 0; i < 3 && fibre.material().strength(true) > 0; i++) {
          steel[i] += own[i];
          concrete[i] -= fibre.material().modulus() * own[i];
        }
      }
    }
    return new double[] {
      steel[0] * 1e6,
      steel[1] * 1e12,
      steel[2] * 1e12,
      c.torsion() * 1e12,
      section.warps() ? c.warping() * 1e18 : 0,
      c.fourthMoment() * 1e18,
      concrete[0],
      concrete[1] * 1e6,
      concrete[2] * 1e6
    };
  }

  private void writeSection(int number, @Nullable SectionAxes axes) {
    DeckSection data = frame.sections.get(number - 1);
    out.named(
        "NO SECTION D B WT FT",
        number,
        data.letter(),
        data.steel().get(1),
        data.steel().get(2),
        data.steel().get(3),
        data.steel().get(4));
    out.named(
        "SYSS E HARD VARSP", data.strength(), data.modulus(), data.hardening(), data.reduction());
    out.named("CD CB CYSS CE", data.concrete().toArray());
    if (!data.slab().isEmpty()) {
      out.named("SD SB", data.slab().toArray());
    }
    if (axes != null) {
      out.named("Y0 Z0 PANG", 1e3 * axes.centroid().y(), 1e3 * axes.centroid().z(), axes.angle());
    }
    writeRods(data.tendons(), "NELMP PYSS PE", "PU PV PAREA PRETEN");
    writeRods(data.bars(), "NELMR RYSS RE", "RU RV RAREA");
    writeRods(data.sheets(), "NELMF FYSS FE", "FU FV FAREA");
  }

  private void writeRods(DeckSection.Rods rods, String head, String columns) {
    if (!rods.rows().isEmpty()) {
      out.named(head, rods.head().toArray());
      out.headings(columns);
      rods.rows().forEach(out::row);
    }
  }

  private void writeSemiRigids(Remodeled remodeled) {
    out.title("DATA OF SEMI-RIGID CONNECTIONS");
    for (int end = 0; end < 2; end++) {
      int own = end;
      String letter = end == 0 ? "I" : "J";
      out.named(
          "N" + letter + "SR",
          frame.elements.stream().filter(element -> element.semiRigids.containsKey(own)).count());
      for (Remodeled.Piece piece : remodeled.pieces) {
        DeckElement.SemiRigid data = piece.whole().semiRigids.get(end);
        if (data != null && piece.part() == (end == 0 ? 1 : frame.divisions(piece.whole()))) {
          writeSemiRigid(piece.number(), letter, data);
        }
      }
    }
  }

  private void writeSemiRigid(int element, String end, DeckElement.SemiRigid data) {
    String names = data.aboutY().size() == 1 ? "C1-*" : "MCY1-* MCY2-* C1-* C2-*";
    out.named("ELM " + end + "SRST", element, data.aboutY().size() / 4);
    out.named(names.replace("*", "Y-" + end), data.aboutY().toArray());
    out.named(names.replace("*", "Z-" + end), data.aboutZ().toArray());
  }

  private void writeSpecialElements(Remodeled remodeled) {
    List<String> titles =
        List.of("TENSION BRACES", "STEEL DAMPERS AND TRUSS MEMBERS", "SLAB EQUIVALENT BRACES");
    for (int i = 0; i < titles.size(); i++) {
      DeckElement.Type type = DeckElement.Type.values()[i + 1];
      List<Remodeled.Piece> own =
          remodeled.pieces.stream().filter(piece -> piece.whole().type == type).toList();
      out.title("NUMBER OF " + titles.get(i));
      out.row(own.size());
      own.forEach(
          piece ->
              out.named(
                  type == DeckElement.Type.TENSION_BRACE ? "ELM C3" : "ELM",
                  piece.number(),
                  piece.whole().compliance));
    }
    if (frame.elements.stream().anyMatch(element -> element.fracture.isPresent())) {
      out.title("REFERENCE VALUES FOR FRACTURE");
      remodeled.pieces.forEach(
          piece ->
              piece.whole().fracture.ifPresent(eta -> out.named("ELM ETA", piece.number(), eta)));
    }
  }

  private void writeFixed(Remodeled remodeled) {
    List<Integer> all = remodeled.nodes.stream().map(Remodeled.Node::number).toList();
    List<List<Integer>> fixed =
        Direction.ALL.stream()
            .map(d -> frame.held.contains(d) ? all : List.copyOf(frame.fixed(d)))
            .toList();
    out.title("NUMBERS OF FIXED NODES");
    out.named(String.join(" ", FIXED), fixed.stream().map(List::size).toArray());
    for (int i = 0; i < FIXED.size(); i++) {
      out.line("FIXED NODES FOR " + FIXED.get(i));
      for (int from = 0; from < fixed.get(i).size(); from += 10) {
        out.row(fixed.get(i).subList(from, Math.min(from + 10, fixed.get(i).size())));
      }
    }
  }

  /** Lists the nodes that have a load. */
  void writeLoads(String title, List<DeckFrame.Force> forces) {
    Map<Integer, double[]> byNode = new TreeMap<>();
    forces.forEach(
        force ->
            byNode
                    .computeIfAbsent(force.node(), node -> new double[6])[
                    force.direction().ordinal()] +=
                force.value().number());
    out.title(title);
    out.headings("NODE FX FY FZ FMX FMY FMZ");
    byNode.forEach(out::row);
  }
}
