package org.hingeworks.mechanics.frame;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.frame.member.FrameMember;
import org.hingeworks.mechanics.frame.member.FrameParameters;
import org.hingeworks.mechanics.frame.member.Subdivision;
import org.hingeworks.mechanics.frame.sections.FibreLayout;
import org.hingeworks.mechanics.frame.sections.Fracture;
import org.hingeworks.mechanics.frame.state.InitialForces;
import org.hingeworks.mechanics.section.Section;

/**
 * A kind of beam. It gives a {@link Formulation}, and gets the parameters and the mechanics of all
 * frame elements: a section and its axes, every geometry, offsets and rigid zones, releases and
 * connections, warping, divisions and a bow, span loads, imposed strains, and damping.
 *
 * <p>The constants here are parameters that a kind may list among its own, and that the frame
 * element then acts on. An own parameter replaces a common one of its name.
 */
public abstract class FrameKind implements Kind<MemberDesign> {
  /** Whether the member deforms in shear. A basic system reads this from its site. */
  public static final Parameter<String> SHEAR = FrameParameters.SHEAR;

  /** The common choice of warping, with {@code ignored} as the default. */
  public static final Parameter<String> OPTIONAL_WARPING = EndConditions.WARPING.orElse("ignored");

  /** End stiffnesses in place of the elastic beam's 4, 4 and 2. */
  public static final Parameter<List<Double>> FACTORS = EndConditions.FACTORS;

  /** Forces that the member has before any load. */
  public static final Parameter<Arguments> INITIAL = InitialForces.PARAMETER;

  /** The number of plane frames that have the member as a common column. */
  public static final Parameter<Integer> COMMON = FrameParameters.COMMON;

  /** The length that the end sections of a spread rule stand for. */
  public static final Parameter<Double> HINGE = FibreLayout.HINGE;

  /** The strain at which a steel fibre of the sections breaks. */
  public static final Parameter<Double> FRACTURE = Fracture.PARAMETER;

  private final List<Parameter<?>> parameters;

  /** Makes a kind with its own parameters, and the common ones. */
  protected FrameKind(List<? extends Parameter<?>> own) {
    Map<String, Parameter<?>> all = new LinkedHashMap<>();
    all.put(Section.PARAMETER.name(), Section.PARAMETER);
    own.forEach(parameter -> all.put(parameter.name(), parameter));
    FrameParameters.ALL.forEach(parameter -> all.putIfAbsent(parameter.name(), parameter));
    parameters = List.copyOf(all.values());
  }

  /** Returns the common parameter {@code divisions}, with help that names another default. */
  protected static Parameter<Integer> divisions(int usual) {
    return Subdivision.divisions(usual + " by default");
  }

  /** Returns whether the member has a camber or a sweep, and so is meant to buckle in its span. */
  protected static boolean isBowed(Arguments arguments) {
    return arguments.get(MemberLine.CAMBER) != 0 || arguments.get(MemberLine.SWEEP) != 0;
  }

  /** Checks the kind's own arguments, and returns the member's formulation. */
  protected abstract Formulation formulation(Arguments arguments);

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  @Override
  public final AnalyticalMember create(Arguments arguments) {
    String warping = word(arguments, EndConditions.WARPING);
    boolean shears = word(arguments, SHEAR).equals("flexible");
    return FrameMember.of(arguments, formulation(arguments), warping, shears);
  }

  /** Returns the word of a common choice, with the default that this kind gives it. */
  private String word(Arguments arguments, Parameter<String> common) {
    for (Parameter<?> own : parameters) {
      if (own.name().equals(common.name())) {
        return String.valueOf(arguments.get(own));
      }
    }
    return arguments.get(common);
  }
}
