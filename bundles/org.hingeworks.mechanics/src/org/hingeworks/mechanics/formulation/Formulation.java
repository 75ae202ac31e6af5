package org.hingeworks.mechanics.formulation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.section.Section;

/**
 * How the elements of a member turn their basic deformations into forces. The body of each is the
 * elastic beam-column, perhaps with fibre sections along it, or else a {@link BasicSystem} of the
 * kind's own. Concentrated hinges may lie in series with either. The frame element adds the
 * coordinate transformation, the end conditions and the span loads. A formulation is immutable.
 */
public final class Formulation {
  /** What a formulation asks of its member, or offers to it. */
  public enum Trait {
    /**
     * The formulation gives only the axial force and the moments about y, and so needs a plane with
     * the section's depth in it. The element adds the rest of the elastic beam.
     */
    PLANE,

    /** The section must have y and z as its principal axes, and twist about its centroid. */
    SYMMETRIC,

    /** The basic systems follow {@link BasicSystem#heat}. */
    HEATED,

    /** The member is not divided further at point loads. */
    UNCUT
  }

  private final BiFunction<Section, Double, List<PrismaticPart>> parts;
  private final Optional<Function<ElementSite, BasicSystem>> systems;
  private final Set<Trait> traits;
  private final HingePlan hinges;
  private final int divisions;
  private final List<Double> cuts;

  private Formulation(
      BiFunction<Section, Double, List<PrismaticPart>> parts,
      Optional<Function<ElementSite, BasicSystem>> systems,
      Set<Trait> traits,
      HingePlan hinges,
      int divisions,
      List<Double> cuts) {
    this.parts = parts;
    this.systems = systems;
    this.traits = traits;
    this.hinges = hinges;
    this.divisions = divisions;
    this.cuts = cuts;
  }

  /** Returns the elastic beam-column. */
  public static Formulation elastic() {
    return fibres(IntegrationRule.NONE);
  }

  /** Returns the elastic beam-column, plus the plastic strains of fibre sections along it. */
  public static Formulation fibres(IntegrationRule rule) {
    return stepped((section, length) -> List.of(new PrismaticPart(1, section, rule, List.of())));
  }

  /**
   * Returns a member of one or more prismatic parts, each with its own section and fibres.
   *
   * @param parts gives them in order, from the member's section and its flexible length
   */
  public static Formulation stepped(BiFunction<Section, Double, List<PrismaticPart>> parts) {
    return new Formulation(parts, Optional.empty(), Set.of(), site -> {}, 1, List.of());
  }

  /**
   * Returns a formulation with a basic system of its own. Stiffness-proportional damping still
   * takes the elastic beam of the member's section.
   *
   * @param systems makes a new system for each element
   */
  public static Formulation of(Function<ElementSite, BasicSystem> systems, Trait... traits) {
    return new Formulation(
        elastic().parts, Optional.of(systems), Set.of(traits), site -> {}, 1, List.of());
  }

  /** Returns this formulation in series with hinges of no length. */
  public Formulation withHinges(HingePlan plan) {
    return new Formulation(parts, systems, traits, plan, divisions, cuts);
  }

  /** Returns this formulation with a number of equal elements, for a member that gives none. */
  public Formulation withDivisions(int count) {
    return new Formulation(parts, systems, traits, hinges, count, cuts);
  }

  /** Returns this formulation with nodes that it always needs, at shares of the flexible length. */
  public Formulation withCuts(List<Double> shares) {
    return new Formulation(parts, systems, traits, hinges, divisions, List.copyOf(shares));
  }

  /** Returns the prismatic parts of a member with a section and a flexible length. */
  public List<PrismaticPart> parts(Section section, double length) {
    return parts.apply(section, length);
  }

  /** Returns what makes each element's basic system, if that is not the elastic beam-column. */
  public Optional<Function<ElementSite, BasicSystem>> systems() {
    return systems;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public HingePlan hinges() {
    return hinges;
  }

  public int divisions() {
    return divisions;
  }

  public List<Double> cuts() {
    return cuts;
  }
}
