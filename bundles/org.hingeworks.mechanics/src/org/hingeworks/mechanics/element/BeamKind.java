package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.beam.LawBeamDesign;

/**
 * A kind of beam that gives only a {@link BasicLaw} for each element. It gets the parameters and
 * the mechanics that beams share: a section and its axes, the choice of geometry, rigid zones and
 * offsets, releases, divisions and a bow. The section must be symmetric, and does not warp.
 */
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
  private final Set<Trait> traits;
  private final List<Parameter<?>> parameters;

  /** Takes the number of elements in a member that gives none, and the kind's own parameters. */
  protected BeamKind(int divisions, Set<Trait> traits, Parameter<?>... own) {
    this.divisions = divisions;
    this.traits = Set.copyOf(traits);
    parameters =
        Stream.concat(LawBeamDesign.parameters(divisions, traits).stream(), Stream.of(own))
            .toList();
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
    return new LawBeamDesign(arguments, cuts(arguments), traits, laws);
  }
}
