package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.section.Section;

/**
 * A beam whose elements are each put inside another.
 *
 * @deprecated use {@link AnalyticalMember#decorated}
 */
@Deprecated
public record WrappedDesign(MemberDesign inner, UnaryOperator<Element> wrap)
    implements MemberDesign {
  @Override
  public double length() {
    return inner.length();
  }

  @Override
  public Axes axes() {
    return inner.axes();
  }

  @Override
  public double massPerLength() {
    return inner.massPerLength();
  }

  @Override
  public boolean carriesLoad() {
    return inner.carriesLoad();
  }

  @Override
  public boolean takesSpanLoads() {
    return inner.takesSpanLoads();
  }

  @Override
  public boolean isDamped() {
    return inner.isDamped();
  }

  @Override
  public int sharers() {
    return inner.sharers();
  }

  @Override
  public Vector3 frameNormal() {
    return inner.frameNormal();
  }

  @Override
  public Vector3 arm(int end) {
    return inner.arm(end);
  }

  @Override
  public Symbol symbol() {
    return inner.symbol();
  }

  @Override
  public List<Double> hingePlaces() {
    return inner.hingePlaces();
  }

  @Override
  public Optional<Section> crossSection() {
    return inner.crossSection();
  }

  @Override
  public List<Stretch> stretches() {
    return inner.stretches();
  }

  @Override
  public boolean takesStrain() {
    return inner.takesStrain();
  }

  @Override
  public boolean followsHeat() {
    return inner.followsHeat();
  }

  @Override
  public Mesh mesh(List<SpanLoad> loads) {
    Mesh mesh = inner.mesh(loads);
    return new Mesh(mesh.innerNodes(), mesh.elements().stream().map(wrap).toList());
  }

  @Override
  public Element undivided() {
    return wrap.apply(inner.undivided());
  }
}
