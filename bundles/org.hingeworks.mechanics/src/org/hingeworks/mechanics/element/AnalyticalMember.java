package org.hingeworks.mechanics.element;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.section.Section;

/**
 * What an element kind makes of a member: its place, what makes its elements, and any optional
 * properties. It is immutable. Each {@code with} method returns a changed copy, and each analysis
 * asks for elements of its own.
 */
public class AnalyticalMember implements MemberDesign, Cloneable {
  /** Gives {@link MemberDesign#edgeArea} of a surface. */
  @FunctionalInterface
  public interface Edges {
    Vector3 area(int from, int to, double share);
  }

  private final double length;
  private final Axes axes;
  private Supplier<FiniteElement> whole;
  private Function<List<SpanLoad>, ElementMesh> mesh;
  private boolean carriesLoad = true;
  private boolean isDamped = true;
  private boolean takesSpanLoads;
  private boolean takesStrain;
  private boolean followsHeat;
  private Optional<Section> crossSection = Optional.empty();
  private List<Stretch> stretches = List.of();
  private double massPerLength;
  private Vector3 startArm = Vector3.ZERO;
  private Vector3 endArm = Vector3.ZERO;
  private Vector3 frameNormal = Vector3.ZERO;
  private int commonColumn = 1;
  private List<Double> nodeMasses = List.of();
  private Edges edges = (from, to, share) -> Vector3.ZERO;
  private boolean isRing;
  private Symbol symbol = Symbol.LINE;
  private Supplier<List<Double>> hingePlaces = List::of;

  /**
   * Makes a member of one element, with no mass and no loads between its nodes.
   *
   * @param element makes the whole member as one new, unloaded element
   */
  public AnalyticalMember(double length, Axes axes, Supplier<FiniteElement> element) {
    this.length = length;
    this.axes = axes;
    whole = element;
    mesh = loads -> ElementMesh.of(element.get());
  }

  /** Returns the design itself, or a member with all the properties of one of release 0.1.0. */
  public static AnalyticalMember of(MemberDesign design) {
    if (design instanceof AnalyticalMember member) {
      return member;
    }
    var copy = new AnalyticalMember(design.length(), design.axes(), design::undivided);
    copy.mesh =
        loads -> {
          Mesh own = design.mesh(loads);
          return new ElementMesh(own.innerNodes(), List.copyOf(own.elements()));
        };
    copy.carriesLoad = design.carriesLoad();
    copy.isDamped = design.isDamped();
    copy.takesSpanLoads = design.takesSpanLoads();
    copy.takesStrain = design.takesStrain();
    copy.followsHeat = design.followsHeat();
    copy.crossSection = design.crossSection();
    copy.stretches = design.stretches();
    copy.massPerLength = design.massPerLength();
    copy.frameNormal = design.frameNormal();
    copy.commonColumn = design.sharers();
    copy.nodeMasses = design.nodeMasses();
    copy.isRing = design.isRing();
    copy.symbol = design.symbol();
    copy.startArm = design.arm(0);
    copy.endArm = design.arm(1);
    copy.edges = design::edgeArea;
    copy.hingePlaces = design::hingePlaces;
    return copy;
  }

  private AnalyticalMember copy() {
    try {
      return (AnalyticalMember) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Sets what makes the elements that carry span loads. It may divide the member. */
  public final AnalyticalMember withSpanLoads(Function<List<SpanLoad>, ElementMesh> elements) {
    AnalyticalMember copy = copy();
    copy.mesh = elements;
    copy.takesSpanLoads = carriesLoad;
    return copy;
  }

  /** Sets the section that is drawn, the {@link #stretches}, and the mass per length. */
  public final AnalyticalMember withSection(Section section, List<Stretch> along, double mass) {
    AnalyticalMember copy = copy();
    copy.crossSection = Optional.of(section);
    copy.stretches = along;
    copy.massPerLength = mass;
    return copy;
  }

  /** Declares that the elements take imposed strains, and whether they follow heat too. */
  public final AnalyticalMember withStrains(boolean heated) {
    AnalyticalMember copy = copy();
    copy.takesStrain = true;
    copy.followsHeat = heated;
    return copy;
  }

  /** Sets the rigid arms from the two nodes to the flexible part. */
  public final AnalyticalMember withArms(Vector3 start, Vector3 end) {
    AnalyticalMember copy = copy();
    copy.startArm = start;
    copy.endArm = end;
    return copy;
  }

  /** Sets the {@link #frameNormal}, and the number of members in a common column. */
  public final AnalyticalMember withPlaneFrame(Vector3 normal, int members) {
    AnalyticalMember copy = copy();
    copy.frameNormal = normal;
    copy.commonColumn = members;
    return copy;
  }

  /** Sets the mass at each node of a surface, its edges, and whether it is a ring about Z. */
  public final AnalyticalMember withSurface(List<Double> masses, Edges areas, boolean ring) {
    AnalyticalMember copy = copy();
    copy.nodeMasses = masses;
    copy.edges = areas;
    copy.isRing = ring;
    return copy;
  }

  /** Sets how the member is drawn. */
  public final AnalyticalMember withSymbol(Symbol drawn) {
    AnalyticalMember copy = copy();
    copy.symbol = drawn;
    return copy;
  }

  /** Sets what gives the {@link #hingePlaces}. */
  public final AnalyticalMember withHingePlaces(Supplier<List<Double>> shares) {
    AnalyticalMember copy = copy();
    copy.hingePlaces = shares;
    return copy;
  }

  /** Leaves the member out of stiffness-proportional damping. */
  public final AnalyticalMember withoutDamping() {
    AnalyticalMember copy = copy();
    copy.isDamped = false;
    return copy;
  }

  /** Leaves the member nothing but its share of stiffness-proportional damping. */
  public final AnalyticalMember withDampingOnly() {
    AnalyticalMember copy = copy();
    copy.mesh = loads -> ElementMesh.of(new Idle(element().freedoms()));
    copy.isDamped = true;
    copy.carriesLoad = false;
    copy.takesSpanLoads = false;
    copy.takesStrain = false;
    copy.followsHeat = false;
    copy.massPerLength = 0;
    copy.symbol = Symbol.DAMPER;
    return copy;
  }

  /** Puts each of the elements inside another, such as an {@link ElementDecorator}. */
  public final AnalyticalMember decorated(UnaryOperator<FiniteElement> decorator) {
    AnalyticalMember copy = copy();
    copy.whole = () -> decorator.apply(element());
    copy.mesh =
        loads -> {
          ElementMesh own = elements(loads);
          return new ElementMesh(own.innerNodes(), own.elements().stream().map(decorator).toList());
        };
    return copy;
  }

  /** Returns new elements that carry the loads. */
  public final ElementMesh elements(List<SpanLoad> loads) {
    return mesh.apply(loads);
  }

  /**
   * Returns the member as one new element without loads. Stiffness-proportional damping is built
   * from it, so that it does not depend on the division.
   */
  public final FiniteElement element() {
    return whole.get();
  }

  /** Returns the stations of that one element: two for a beam, one for a bar, or else none. */
  public final double[] stations() {
    return element()
        .capability(Capability.Stations.class)
        .map(Capability.Stations::stations)
        .orElse(new double[0]);
  }

  @Override
  public final double length() {
    return length;
  }

  @Override
  public final Axes axes() {
    return axes;
  }

  @Override
  public final boolean carriesLoad() {
    return carriesLoad;
  }

  @Override
  public final boolean isDamped() {
    return isDamped;
  }

  @Override
  public final boolean takesSpanLoads() {
    return takesSpanLoads;
  }

  @Override
  public final boolean takesStrain() {
    return takesStrain;
  }

  @Override
  public final boolean followsHeat() {
    return followsHeat;
  }

  @Override
  public final boolean isRing() {
    return isRing;
  }

  @Override
  public final Optional<Section> crossSection() {
    return crossSection;
  }

  @Override
  public final List<Stretch> stretches() {
    return stretches;
  }

  @Override
  public final double massPerLength() {
    return massPerLength;
  }

  @Override
  public final Vector3 arm(int end) {
    return end == 0 ? startArm : endArm;
  }

  @Override
  public final Vector3 frameNormal() {
    return frameNormal;
  }

  @Override
  public final int sharers() {
    return commonColumn;
  }

  @Override
  public final List<Double> nodeMasses() {
    return nodeMasses;
  }

  @Override
  public final Vector3 edgeArea(int from, int to, double share) {
    return edges.area(from, to, share);
  }

  @Override
  public final Symbol symbol() {
    return symbol;
  }

  @Override
  public final List<Double> hingePlaces() {
    return hingePlaces.get();
  }

  @Override
  @Deprecated
  public final Mesh mesh(List<SpanLoad> loads) {
    ElementMesh own = elements(loads);
    return new Mesh(own.innerNodes(), own.elements().stream().map(ElementAdapter::of).toList());
  }

  @Override
  @Deprecated
  public final Element undivided() {
    return ElementAdapter.of(element());
  }

  /** An element without force or state, which only couples its freedoms in the matrix. */
  private record Idle(List<Freedom> freedoms) implements FiniteElement {
    @Override
    public boolean update(Trial trial, double[] forces) {
      Arrays.fill(forces, 0);
      return true;
    }

    @Override
    public void tangent(double[] stiffness) {
      Arrays.fill(stiffness, 0);
    }

    @Override
    public void commit() {}

    @Override
    public void revert() {}

    @Override
    public void transfer(StateStream stream) {}
  }
}
