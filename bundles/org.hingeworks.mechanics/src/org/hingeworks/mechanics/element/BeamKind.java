package org.hingeworks.mechanics.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.formulation.ElementSite;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.element.MemberLine;
import org.hingeworks.mechanics.frame.ends.EndConditions;
import org.hingeworks.mechanics.frame.member.FrameMember;
import org.hingeworks.mechanics.frame.member.Subdivision;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.section.Section;

/**
 * The kind of beam of release 0.1.0, which gives a {@link BasicLaw} for each element. It has the
 * parameters of that release: a symmetric section and its axes, the geometry, rigid zones and
 * offsets, releases, divisions and a bow.
 *
 * @deprecated extend {@code org.hingeworks.mechanics.frame.FrameKind}, whose beams also have
 *     connections and warping
 */
@Deprecated
public abstract class BeamKind implements Kind<MemberDesign> {
  /** What sets a kind apart from the usual one. */
  public enum Trait {
    /** It bends about its y alone, and so needs a plane model with its depth in the plane. */
    PLANE,

    /** It takes no camber or sweep. */
    STRAIGHT,

    /** A model cannot choose its divisions. It is straight too. */
    OWN_CUTS,

    /** Its laws follow {@link BasicLaw#heat}. */
    HEATED
  }

  private final int divisions;
  private final List<Formulation.Trait> traits =
      new ArrayList<>(List.of(Formulation.Trait.SYMMETRIC, Formulation.Trait.UNCUT));
  private final List<Parameter<?>> common =
      new ArrayList<>(
          List.of(
              Section.PARAMETER,
              Geometry.PARAMETER,
              MemberLine.ORIENTATION,
              MemberLine.ROLL,
              MemberLine.OFFSET,
              MemberLine.RIGID,
              EndConditions.RELEASE));
  private final List<Parameter<?>> parameters;

  /** Makes a kind with the number of elements in a member that gives none, and own parameters. */
  protected BeamKind(int divisions, Set<Trait> traits, Parameter<?>... own) {
    this.divisions = divisions;
    Stream.of(Trait.PLANE, Trait.HEATED)
        .filter(traits::contains)
        .forEach(trait -> this.traits.add(Formulation.Trait.valueOf(trait.name())));
    if (!traits.contains(Trait.OWN_CUTS)) {
      boolean bows = !traits.contains(Trait.STRAIGHT);
      common.add(
          divisions == 1 && bows
              ? Subdivision.DIVISIONS
              : Subdivision.divisions(divisions + " by default"));
      common.addAll(bows ? List.of(MemberLine.CAMBER, MemberLine.SWEEP) : List.of());
    }
    parameters = Stream.concat(common.stream(), Stream.of(own)).toList();
  }

  /** Checks the arguments, and returns what makes a new law for each element of the member. */
  protected abstract Function<BasicLaw.Span, BasicLaw> laws(Arguments arguments);

  /** Returns where to divide a member that gives no divisions, as shares of its flexible length. */
  protected List<Double> cuts(Arguments arguments) {
    return IntStream.range(1, divisions).mapToObj(i -> (double) i / divisions).toList();
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  @Override
  public final MemberDesign create(Arguments arguments) {
    Function<BasicLaw.Span, BasicLaw> laws = laws(arguments);
    Arguments known = new Arguments(arguments.source());
    known.inherit(arguments, common);
    known.inherit(arguments, List.of(MemberSite.PARAMETER));
    if (!known.has(Subdivision.DIVISIONS)) {
      known.with(Subdivision.CUTS, cuts(arguments));
    }
    Formulation formulation =
        Formulation.of(site -> laws.apply(span(site)), traits.toArray(new Formulation.Trait[0]));
    return FrameMember.of(known, formulation, "ignored", false);
  }

  private static BasicLaw.Span span(ElementSite site) {
    return new BasicLaw.Span(
        site.index(),
        site.count(),
        site.length(),
        site.rigidZone(0),
        site.rigidZone(1),
        site.axes(),
        site.isSecondOrder());
  }
}
