package org.hingeworks.formats.berkeley.ansr;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.CardFrame;
import org.hingeworks.formats.berkeley.cards.Cards;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.Setting;

/** One group of ANSR-II's beam-columns, or of Chen and Powell's elements of parts B, C or D. */
final class AnsrBeams {
  private static final List<String> SURFACES =
      List.of("elliptic", "parabolic", "power", "power", "separate");

  /** The columns at which the fields of five columns start on an element's card; 0 for none. */
  enum Layout {
    PARALLEL("parallel", 2, 36, 41, 46, 56),
    DISTRIBUTED("distributed", 3, 26, 31, 36, 46),
    LUMPED("lumped", 3, 36, 36, 41, 51),
    DEGRADING("lumped", 2, 36, 36, 41, 51);

    final String kind;
    final int corners;
    final int startType;
    final int endType;

    /** The pattern of initial forces follows the offset, and the code of geometry the surface. */
    final int offset;

    final int surface;

    Layout(String kind, int corners, int startType, int endType, int offset, int surface) {
      this.kind = kind;
      this.corners = corners;
      this.startType = startType;
      this.endType = endType;
      this.offset = offset;
      this.surface = surface;
    }

    boolean hasHinges() {
      return kind.equals("lumped");
    }
  }

  private final Cards cards;
  private final CardFrame frame;
  private final Sketch sketch;
  private final Layout layout;

  /** The master of each node that follows a diaphragm. */
  private final Map<Integer, Integer> masters;

  AnsrBeams(Cards cards, CardFrame frame, Layout layout, Map<Integer, Integer> masters) {
    this.cards = cards;
    this.frame = frame;
    this.layout = layout;
    this.masters = masters;
    sketch = frame.sketch;
  }

  void read(int group, int first, int last) {
    Card counts = cards.next("the counts of a group");
    List<List<Card>> types = new ArrayList<>();
    while (types.size() < Math.max(1, counts.count(1, 5))) {
      cards.peek(0).as("a strength type").field(1, 5).whole(types.size() + 1, types.size() + 1);
      int size =
          layout == Layout.PARALLEL
              ? 4
              : layout.hasHinges() && cards.peek(0).whole(6, 10) == 3 ? 7 : 5;
      types.add(cards.next(size, "a strength type"));
    }
    List<Card> offsets = cards.numbered(counts.count(6, 10), "an eccentricity");
    List<Card> patterns = cards.numbered(counts.count(11, 15), "a pattern of initial forces");
    int at = layout.hasHinges() ? 11 : 6;
    for (Cards.Element element :
        cards.elements(first, last, layout != Layout.PARALLEL, card -> card.whole(16, 20, 1))) {
      Card card = element.card();
      MemberDefinition member =
          frame.member(
              layout.kind,
              group,
              element.number(),
              element.node(6, 10),
              element.node(11, 15),
              card);
      double length =
          place(
              member,
              element,
              card.pickAny(layout.offset, layout.offset + 4, offsets)
                  .map(offset -> offset.reals(at, 10, 6)));
      List<Card> start = card.pick(layout.startType, layout.startType + 4, types);
      if (layout.hasHinges()) {
        hinges(member, start, length);
      } else {
        sections(member, start, card.pick(layout.endType, layout.endType + 4, types));
      }
      surface(member, element);
      card.pickAny(layout.offset + 5, layout.offset + 9, patterns)
          .ifPresent(pattern -> initial(member, pattern.reals(at, 10, 6)));
    }
  }

  /**
   * Local y leans towards node K, or else towards Y, or X in a member along Y. Returns the length.
   */
  private double place(MemberDefinition member, Cards.Element element, Optional<double[]> offsets) {
    Card card = element.card();
    double[] e = offsets.orElse(new double[6]);
    Vector3 origin = frame.position(element.node(6, 10), card).plus(new Vector3(e[0], e[2], e[4]));
    Vector3 along =
        frame
            .position(element.node(11, 15), card)
            .plus(new Vector3(e[1], e[3], e[5]))
            .minus(origin);
    boolean upright = along.cross(Vector3.Y).length() <= 1e-6 * along.length();
    Vector3 z =
        along.cross(
            card.whole(21, 25) != 0
                ? frame.position(card.whole(21, 25), card).minus(origin)
                : upright ? Vector3.X : Vector3.Y);
    if (z.length() == 0) {
      throw card.refuse(
          "element "
              + element.number()
              + " has no length, or node K lies on its line. Check its nodes.");
    }
    Syntax.set(member, "orientation", Sketch.vector(z.unit()));
    offsets.ifPresent(
        given ->
            Syntax.set(
                member,
                "offset",
                Sketch.vector(new Vector3(e[0], e[2], e[4])),
                Sketch.vector(new Vector3(e[1], e[3], e[5]))));
    for (int end = 0; end < 2 && layout != Layout.DISTRIBUTED; end++) {
      follow(element.node(6 + 5 * end, 10 + 5 * end), card.whole(26 + 5 * end, 30 + 5 * end), card);
    }
    return along.length();
  }

  /** The node's own freedoms in the diaphragm were not used, so a deck has deleted them. */
  private void follow(int node, int master, Card card) {
    List<Direction> inPlan = List.of(Direction.X, Direction.Z, Direction.RY);
    if (master != 0 && master != node && masters.putIfAbsent(node, master) == null) {
      frame.fixed(node, card).removeAll(inPlan);
      frame.attach(Syntax.FACTORY.createRigidLink(), List.of(master, node), inPlan, card);
    } else if (master != 0 && master != node && masters.getOrDefault(node, 0) != master) {
      throw card.refuse("node " + node + " already follows another master. Give it one.");
    }
  }

  /**
   * Gives a member its yielding sections, from the last four cards of a type for each end: about y,
   * about z, torsion and extension.
   */
  private void sections(MemberDefinition member, List<Card> startType, List<Card> endType) {
    int at = layout == Layout.PARALLEL ? 6 : 1;
    int after = at + 10 * (2 * layout.corners + 1);
    List<AnsrCurve> start =
        startType.subList(startType.size() - 4, startType.size()).stream()
            .map(card -> AnsrCurve.of(card, at, layout.corners))
            .toList();
    List<AnsrCurve> end =
        endType.subList(endType.size() - 4, endType.size()).stream()
            .map(card -> AnsrCurve.of(card, at, layout.corners))
            .toList();
    if (IntStream.range(0, 4)
        .anyMatch(
            i ->
                i < 2
                    ? start.get(i).first() != end.get(i).first()
                    : !start.get(i).isLike(end.get(i)))) {
      throw endType
          .get(0)
          .refuse(
              "the two ends of an element may differ only in how they yield in bending."
                  + " Divide it.");
    }
    sketch.rigidities(
        member,
        startType.get(0),
        start.get(3).first(),
        start.get(0).first(),
        start.get(1).first(),
        start.get(2).first(),
        start.get(1).card().real(after, after + 9),
        start.get(0).card().real(after, after + 9));
    IntStream.range(0, 2).forEach(axis -> bending(member, axis, start.get(axis), end.get(axis)));
    others(
        member,
        start.get(2),
        start.get(3),
        layout == Layout.PARALLEL ? start.get(3).card().real(after, after + 9) : 0);
    if (layout == Layout.DISTRIBUTED) {
      Sketch.set(member, "points", 2);
    }
  }

  private void bending(MemberDefinition member, int axis, AnsrCurve start, AnsrCurve end) {
    for (AnsrCurve curve : start.isLike(end) ? List.of(start) : List.of(start, end)) {
      Setting bending = curve.write(sketch, member, "bending");
      Sketch.words(bending, "about", axis == 0 ? "y" : "z");
      if (!start.isLike(end)) {
        Sketch.words(bending, "at", curve == start ? "start" : "end");
      }
    }
  }

  private void others(
      MemberDefinition member, AnsrCurve torque, AnsrCurve extension, double compression) {
    torque.write(sketch, member, "torque");
    Setting axial = extension.write(sketch, member, "axial");
    if (compression != 0) {
      Sketch.set(axial, "compression", Math.abs(compression));
    }
  }

  /** The options are a uniform moment, a double cantilever, and the hinges' own stiffnesses. */
  private void hinges(MemberDefinition member, List<Card> type, double length) {
    Card head = type.get(0);
    int option = head.field(6, 10).whole(1, 3);
    double[] bending = new double[2];
    double[] shear = new double[2];
    List<Card> axes = List.of(type.get(1), type.get(option == 3 ? 3 : 2));
    for (int axis = 0; axis < 2; axis++) {
      Card card = axes.get(axis);
      bending[axis] =
          card.real(1, 10)
              * (option == 1 ? length / 2 : option == 2 ? Math.pow(length, 3) / 24 : length);
      if (option == 3) {
        shear[axis] = card.real(11, 20);
        general(member, axis, card, type.get(2 + 2 * axis));
      } else {
        AnsrCurve curve =
            AnsrCurve.of(card, 1, layout.corners).stronger(option == 1 ? 1 : length / 2);
        bending(member, axis, curve, curve);
      }
    }
    AnsrCurve torque = AnsrCurve.of(type.get(type.size() - 2), 1, layout.corners);
    AnsrCurve extension = AnsrCurve.of(type.get(type.size() - 1), 1, layout.corners);
    sketch.rigidities(
        member,
        head,
        extension.first() * length,
        bending[0],
        bending[1],
        torque.first() * length,
        shear[1],
        shear[0]);
    others(member, torque, extension, extension.card().real(71, 80));
    Sketch.words(member, "fit", option == 1 ? "uniform" : "sway");
    if (!head.text(11, 70).isEmpty()) {
      Sketch.set(
          member,
          "factors",
          IntStream.of(11, 31, 21, 41, 61, 51)
              .mapToDouble(at -> head.real(at, at + 9, at % 30 == 21 ? 2 : 4))
              .toArray());
    }
    if (layout == Layout.DEGRADING) {
      degrade(member, type, axes, option == 3);
    }
  }

  private void degrade(MemberDefinition member, List<Card> type, List<Card> axes, boolean general) {
    for (Card card : axes) {
      Sketch.set(
          degrade(
              member,
              card == axes.get(0) ? "y" : "z",
              general ? card.reals(21, 10, 4) : card.reals(51, 5, 4)),
          "coupling",
          coupling(type.get(0)));
    }
    degrade(member, "torque", type.get(type.size() - 2).reals(51, 5, 4));
    degrade(member, "axial", type.get(type.size() - 1).reals(51, 5, 4));
  }

  private double coupling(Card head) {
    if (head.real(71, 75) != head.real(76, 80)) {
      sketch.warnOnce(head, "Both subhinges take the mean of the two coupling coefficients.");
    }
    return (head.real(71, 75) + head.real(76, 80)) / 2;
  }

  private void general(MemberDefinition member, int axis, Card first, Card second) {
    double elastic = 6 * first.real(1, 10);
    boolean degrades = layout == Layout.DEGRADING;
    bending(
        member,
        axis,
        AnsrCurve.ofHinge(elastic, degrades ? second : first, degrades ? 1 : 21, layout.corners),
        AnsrCurve.ofHinge(elastic, second, degrades ? 41 : 1, layout.corners));
  }

  private static Setting degrade(MemberDefinition member, String action, double[] coefficients) {
    Setting degrading = Sketch.phrase(member, "degrading");
    Sketch.words(degrading, "of", action);
    Sketch.set(degrading, "cracking", coefficients[0], coefficients[1]);
    Sketch.set(degrading, "yielding", coefficients[2], coefficients[3]);
    return degrading;
  }

  private void surface(MemberDefinition member, Cards.Element element) {
    Card card = element.card();
    int type =
        card.field(layout.surface, layout.surface + 4).whole(1, layout == Layout.PARALLEL ? 2 : 5);
    Sketch.words(member, "surface", SURFACES.get(type - 1));
    if (type > 2) {
      Sketch.set(member, "powers", element.second().reals(1, 10, type == 5 ? 4 : type - 2));
    }
    int code = card.code(layout.surface + 5, layout.surface + 9, layout == Layout.LUMPED ? 2 : 1);
    Sketch.words(
        member,
        "geometry",
        code == 0
            ? "linear"
            : code == 2 || layout == Layout.DISTRIBUTED ? "corotational" : "chord");
  }

  /** The deck's moments act on the ends by the right-hand rule, and ours on the sections. */
  private static void initial(MemberDefinition member, double[] forces) {
    Setting initial = Sketch.phrase(member, "initial");
    Sketch.set(initial, "My", -forces[0], forces[2]);
    Sketch.set(initial, "Mz", -forces[1], forces[3]);
    Sketch.set(initial, "axial", forces[4]);
    Sketch.set(initial, "torque", forces[5]);
  }
}
