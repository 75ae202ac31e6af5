package org.hingeworks.library.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.element.JointKind;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.frame.member.Role;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.hysteresis.Spring;
import org.hingeworks.mechanics.laws.LawParameters;

/** The connection element of DRAIN-3DX, and the semi-rigid joint of DRAIN-TABS. */
public final class SpringKind extends AbstractKind<MemberDesign>
    implements JointKind, LinkType.Declared {
  private static final List<Parameter<Law>> ALONG =
      Stream.of("x", "y", "z")
          .map(
              axis ->
                  Parameter.object(axis, Category.LAW, Law.class, "The law along its local " + axis)
                      .optional())
          .toList();
  private static final List<Parameter<Connection>> ABOUT =
      Stream.of("x", "y", "z")
          .map(
              axis ->
                  Parameter.object(
                          "r" + axis,
                          Category.CONNECTION,
                          Connection.class,
                          "The connection whose law acts about its local " + axis)
                      .optional())
          .toList();

  private static final List<Parameter<Double>> FORCES =
      Direction.RIGID_MOTIONS.stream()
          .map(
              direction ->
                  Parameter.quantity(
                          direction.word(),
                          direction.isTranslation() ? Dimension.FORCE : Dimension.MOMENT,
                          "The initial force of the spring in this direction, with the sign of its"
                              + " deformation")
                      .orElse(0.0))
          .toList();
  private static final Parameter<Arguments> INITIAL =
      Parameter.phrase(
              "initial",
              "Initial forces and moments. They count towards yield, and do not act on the nodes",
              List.<Parameter<?>>copyOf(FORCES))
          .optional();

  public SpringKind() {
    super(
        "spring",
        "Springs in any of six directions, between nodes that may be at one place (DRAIN"
            + " type 04). Each deforms by the end's motion less the start's, for small rotations."
            + " Other directions are free: tie them",
        allParameters());
  }

  private static List<Parameter<?>> allParameters() {
    List<Parameter<?>> all = new ArrayList<>(ALONG);
    all.addAll(ABOUT);
    all.addAll(List.of(INITIAL, JointShape.AXIS, JointShape.ORIENTATION, Role.OF_JOINTS));
    return all;
  }

  @Override
  public LinkType linkType() {
    return LinkType.SPRING;
  }

  @Override
  public MemberDesign create(Arguments arguments) {
    Map<Integer, Law> laws = new TreeMap<>();
    for (int k = 0; k < 3; k++) {
      if (arguments.has(ALONG.get(k))) {
        laws.put(k, arguments.get(ALONG.get(k)));
      }
      if (arguments.has(ABOUT.get(k))) {
        laws.put(3 + k, LawParameters.lawOf(arguments.get(ABOUT.get(k)), arguments, ABOUT.get(k)));
      }
    }
    if (laws.isEmpty()) {
      throw arguments.refuse(
          ALONG.get(0), "it acts in no direction. Give it a law, as in { x Soil }.");
    }
    Arguments phrase = arguments.getOr(INITIAL, new Arguments(arguments.source()));
    double[] initial =
        IntStream.range(0, JointLaw.SIZE)
            .mapToDouble(k -> initial(phrase, FORCES.get(k), laws.get(k)))
            .toArray();
    return Role.of(
        arguments.get(Role.OF_JOINTS),
        new JointShape(
                arguments.get(MemberSite.PARAMETER),
                JointShape.axes(arguments, Vector3.X),
                0.5,
                false)
            .member(() -> new SpringSet(laws, initial), MemberDesign.Symbol.SPRING));
  }

  private static double initial(Arguments phrase, Parameter<Double> parameter, @Nullable Law law) {
    double force = phrase.get(parameter);
    if (force == 0) {
      return 0;
    }
    if (law == null) {
      throw phrase.refuse(
          parameter, "it has no spring in " + parameter.name() + ". Add one, or remove this.");
    }
    LawResponse response = new Spring(law).respond(force / law.stiffness());
    if (response.yielding || !(Math.abs(response.force / force - 1) < 1e-9)) {
      throw phrase.refuse(
          parameter,
          "this is not on the first slope of its law. Lower it, or use a gap law's preload.");
    }
    return force;
  }
}
