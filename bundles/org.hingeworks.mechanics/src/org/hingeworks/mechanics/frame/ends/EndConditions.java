package org.hingeworks.mechanics.frame.ends;

import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.WJ;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.EndHinges;
import org.hingeworks.mechanics.connection.SeriesHinge;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.formulation.HingeSite;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.body.ElasticBeam;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.section.Section;

/** How a member is joined to its two nodes: releases, connections and warping. */
public final class EndConditions {
  public static final Parameter<List<String>> RELEASE =
      Parameter.choice(
              "release",
              "Forces that the ends do not carry: both moments at an end, or one about y or z",
              "start",
              "end",
              "start.y",
              "start.z",
              "end.y",
              "end.z",
              "axial",
              "torsion")
          .optional()
          .list();
  public static final Parameter<List<Connection>> START = connections("start");
  public static final Parameter<List<Connection>> END = connections("end");
  public static final Parameter<String> WARPING =
      Parameter.choice(
              "warping",
              "The warping at the ends of an open section: shared with collinear members (but free"
                  + " at a pin), free, restrained, or ignored in the whole member",
              "shared",
              "free",
              "restrained",
              "ignored")
          .orElse("shared");

  public static final Parameter<Vector3> PLANE =
      Parameter.vector(
              "plane",
              Dimension.NONE,
              "The normal of a plane frame that the member belongs to. The member then resists no"
                  + " torque, and no bending out of that plane, and its geometry is pdelta")
          .optional();
  public static final Parameter<List<Double>> FACTORS =
      Parameter.quantity(
              "factors",
              Dimension.NONE,
              "End stiffnesses kii, kjj, kij in E I / L for a tapered member: three about y, or"
                  + " six about y and z. Fixed-end moments stay those of 4, 4, 2")
          .optional()
          .list();

  private static final Map<String, List<Integer>> RELEASED =
      Map.of(
          "start", List.of(YI, ZI),
          "end", List.of(YJ, ZJ),
          "start.y", List.of(YI),
          "start.z", List.of(ZI),
          "end.y", List.of(YJ),
          "end.z", List.of(ZJ),
          "axial", List.of(U),
          "torsion", List.of(T));

  private final Map<Integer, DoubleFunction<Law>> laws = new TreeMap<>();
  private final String warping;
  private final List<String> releases;
  private final List<List<Connection>> connections;

  private final List<Source> sources;
  private final boolean inclined;

  /** Reads the end conditions. The kind has read the word for the warping, with its own default. */
  public EndConditions(Arguments arguments, Axes axes, String warping) {
    this.warping = warping;

    sources = List.of(arguments.source(START), arguments.source(END));
    inclined = Math.abs(arguments.get(Section.PARAMETER).axes().angle()) > Math.toRadians(5);
    if (arguments.has(PLANE)) {
      releaseOutOfPlane(arguments, axes);
    }
    connections = List.of(arguments.get(START), arguments.get(END));
    releases = arguments.get(RELEASE);
    for (String word : releases) {
      RELEASED.getOrDefault(word, List.of()).forEach(i -> laws.put(i, Connection.RELEASED));
    }
    for (int end = 0; end < 2; end++) {
      boolean pinned = laws.containsKey(YI + end) && laws.containsKey(ZI + end);
      if (warping.equals("free") || pinned && warping.equals("shared")) {
        laws.put(WI + end, Connection.RELEASED);
      }
      connect(arguments, end == 0 ? START : END, end);
      requireAxes(arguments, end);
    }
  }

  public static List<Double> factors(Arguments arguments) {
    List<Double> k = arguments.get(FACTORS);
    if (k.size() % 3 != 0 || k.size() > 6) {
      throw arguments.refuse(FACTORS, "give kii, kjj and kij about y, and then perhaps about z.");
    }
    for (int i = 0; i < k.size(); i += 3) {
      if (!(k.get(i) > 0 && k.get(i) * k.get(i + 1) > 1.001 * Math.pow(k.get(i + 2), 2))) {
        throw arguments.refuse(
            FACTORS,
            "kii and kjj must be above 0, and their product above kij squared. For a pin, use"
                + " release.");
      }
    }
    return k;
  }

  private void releaseOutOfPlane(Arguments arguments, Axes axes) {
    Vector3 normal = arguments.get(PLANE).unit();
    boolean aboutY = Math.abs(axes.y().dot(normal)) > 0.999;
    if (!aboutY && !(Math.abs(axes.z().dot(normal)) > 0.999)) {
      throw arguments.refuse(
          PLANE,
          "neither its y nor its z is along the normal of its plane frame. Check its nodes and"
              + " its orientation.");
    }
    for (int component : new int[] {T, aboutY ? ZI : YI, aboutY ? ZJ : YJ, WI, WJ}) {
      laws.put(component, Connection.RELEASED);
    }
  }

  public boolean hasConnections() {
    return !connections.get(0).isEmpty() || !connections.get(1).isEmpty();
  }

  /** Adds the hinges of the connections that one element has. */
  public void addHinges(HingeSite site) {
    for (int end = 0; end < 2; end++) {
      for (Connection connection :
          site.isOuter(end) ? connections.get(end) : List.<Connection>of()) {
        var own = new EndHinges.End(end, site.memberLength(), site::rigidity);
        for (SeriesHinge hinge : connection.hinges().make(own)) {
          requireActs(hinge, end);
          site.add(hinge);
        }
      }
    }
  }

  private void requireActs(SeriesHinge hinge, int end) {
    Action action = hinge.actions[0];
    boolean bends = action == Action.MY || action == Action.MZ;
    if (bends && laws.get((action == Action.MY ? YI : ZI) + end) == Connection.RELEASED) {
      throw new InputException(
          sources.get(end),
          "this end is released about that axis. Keep the release or the connection.");
    }
    if (inclined) {
      throw new InputException(
          sources.get(end),
          "its section's principal axes are inclined, so this connection cannot act about y or"
              + " z. Use a spring between two nodes.");
    }
  }

  /** Springs and releases act about the principal axes, which must then be y and z. */
  private void requireAxes(Arguments arguments, int end) {
    double angle = Math.abs(arguments.get(Section.PARAMETER).axes().angle());
    if (inclined && laws.get(YI + end) != laws.get(ZI + end)) {
      throw arguments.refuse(
          arguments.has(RELEASE) ? RELEASE : end == 0 ? START : END,
          "its section's principal axes are inclined by "
              + Units.of("deg").format(angle)
              + ", so an end cannot turn about y or z alone. Treat both axes alike.");
    }
  }

  private static Parameter<List<Connection>> connections(String end) {
    return Parameter.object(
            end, Category.CONNECTION, Connection.class, "Connections at the " + end + " node")
        .optional()
        .list();
  }

  private void connect(Arguments arguments, Parameter<List<Connection>> parameter, int end) {
    for (Connection connection : arguments.get(parameter)) {
      if (connection.compliances().warping() > 0
          && (ignoresWarping() || !arguments.get(Section.PARAMETER).warps())) {
        throw arguments.refuse(
            parameter, "the member does not warp. Use a connection without a warping stiffness.");
      }
      boolean twice = connection.aboutY() && laws.put(YI + end, connection.inSeries()) != null;
      twice |= connection.aboutZ() && laws.put(ZI + end, connection.inSeries()) != null;
      if (twice) {
        throw arguments.refuse(
            parameter,
            "the "
                + parameter.name()
                + " already has a release or a connection about that axis. Keep one of them.");
      }
    }
  }

  public boolean ignoresWarping() {
    return warping.equals("ignored");
  }

  /** Returns whether an end (0 or 1) of an element warps with its node. */
  public boolean sharesWarping(ElementPosition position, int end) {
    boolean outer = end == 0 ? position.first() : position.last();
    return !outer || warping.equals("shared") && !laws.containsKey(WI + end);
  }

  /** Returns the linear springs of one element, or null if it has none. */
  @Nullable
  public EndCompliance compliance(
      ElementPosition position, ElasticBeam elastic, Rigidities rigidities, List<Double> factors) {
    if (!hasConnections() && factors.isEmpty()) {
      return null;
    }
    EndCompliance all = new EndCompliance(position.length());
    for (int end = position.first() ? 0 : 1; end <= (position.last() ? 1 : 0); end++) {
      for (Connection connection : connections.get(end)) {
        all.add(end, connection.compliances());
      }
    }
    for (int i = 0; i < factors.size(); i += 3) {
      all.taper(
          i == 0 ? YI : ZI,
          factors.subList(i, i + 3),
          i == 0 ? rigidities.bendingY() : rigidities.bendingZ(),
          elastic);
    }
    return all.isRigid() ? null : all;
  }

  /** Returns new springs for one element. */
  public EndSpring[] springs(ElementPosition position, ElasticBeam elastic) {
    List<EndSpring> springs = new ArrayList<>();
    for (Map.Entry<Integer, DoubleFunction<Law>> entry : laws.entrySet()) {
      int component = entry.getKey();
      if (component < elastic.size() && sitsIn(position, component)) {
        springs.add(
            new EndSpring(component, entry.getValue(), elastic.typicalStiffness(component)));
      }
    }
    return springs.toArray(new EndSpring[0]);
  }

  /** Returns the basic forces that the model releases in one element. */
  public int[] released(ElementPosition position) {
    return releases.stream()
        .flatMap(word -> RELEASED.getOrDefault(word, List.of()).stream())
        .mapToInt(Integer::intValue)
        .filter(component -> sitsIn(position, component))
        .distinct()
        .toArray();
  }

  /** Axial and torsional releases sit at the start. */
  private static boolean sitsIn(ElementPosition position, int component) {
    return component <= T || component % 2 == 0 ? position.first() : position.last();
  }
}
