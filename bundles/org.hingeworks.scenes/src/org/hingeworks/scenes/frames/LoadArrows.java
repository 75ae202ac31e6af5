package org.hingeworks.scenes.frames;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.scenes.draw.Glyph;
import org.hingeworks.scenes.draw.Key;
import org.hingeworks.scenes.draw.Palette;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.space.Scene;

/** Draws a load case. Arrows of one sort are in proportion, above a least length. */
record LoadArrows(Scene scene, UnitSystem units, Slice slice) {
  private static final int COLOUR = Palette.VERMILION;
  private static final Key STRAINED =
      new Key(Glyph.DIAMOND, COLOUR, "imposed strain or fixed-end forces");
  private static final int MOST_LABELLED = 60;

  /** A load below this share of the largest of its sort gets no label. */
  private static final double LEAST_LABELLED = 0.05;

  /** One arrow. Loads at one place and of one dimension add up. */
  private record Place(Vector3 at, Dimension dimension, boolean labelled) {}

  void add(PreparedModel.LoadCase load) {
    Map<Place, Vector3> sums = new LinkedHashMap<>();
    load.nodal().forEach(force -> addNodal(force, Dimension.FORCE, Dimension.MOMENT, sums));
    load.settlements().forEach(shift -> addNodal(shift, Dimension.LENGTH, Dimension.NONE, sums));
    for (PreparedModel.Follower follower : load.followers()) {
      Vector3 at = follower.node().position();
      sums.merge(
          new Place(at, Dimension.FORCE, true),
          follower.aim().position().minus(at).unit().times(follower.value()),
          Vector3::plus);
    }
    load.strains().stream()
        .map(PreparedModel.MemberStrain::member)
        .filter(member -> ModelScene.isIn(slice, member))
        .forEach(
            member ->
                scene.sign(
                    member.start().position().plus(member.end().position()).times(0.5),
                    STRAINED,
                    4,
                    Selectable.member(member.name()),
                    STRAINED.text()));
    int parts = load.spans().size() < MOST_LABELLED ? 6 : 2;
    load.spans().stream()
        .filter(force -> ModelScene.isIn(slice, force.member()))
        .forEach(force -> addSpan(force, parts, sums));
    sums.entrySet().removeIf(sum -> sum.getValue().length() == 0 || !slice.holds(sum.getKey().at));
    addArrows(sums);
    scene.explain(new Key(Glyph.DASH, COLOUR, "load " + load.name()));
  }

  private static void addNodal(
      PreparedModel.NodalForce force, Dimension along, Dimension about, Map<Place, Vector3> sums) {
    sums.merge(
        new Place(force.node().position(), force.direction().isTranslation() ? along : about, true),
        Vector3.axis(force.direction().ordinal() % 3).times(force.value()),
        Vector3::plus);
  }

  private void addArrows(Map<Place, Vector3> sums) {
    Map<Dimension, Double> largest = new HashMap<>();
    sums.forEach((place, sum) -> largest.merge(place.dimension, sum.length(), Math::max));
    boolean few = sums.keySet().stream().filter(Place::labelled).count() <= MOST_LABELLED;
    sums.forEach(
        (place, sum) -> {
          double share = sum.length() / largest.getOrDefault(place.dimension, 1.0);
          double full = (place.dimension.equals(Dimension.LINE_LOAD) ? 22 : 40) * (few ? 1 : 0.4);
          scene.arrowTo(
              place.at,
              sum,
              Math.max(7, full * share),
              COLOUR,
              List.of(Dimension.MOMENT, Dimension.NONE).contains(place.dimension) ? 2 : 1);
          if (few && place.labelled && share > LEAST_LABELLED) {
            boolean spread = place.dimension.equals(Dimension.LINE_LOAD);
            scene.label(
                place.at,
                (spread ? perLength() : units.unit(place.dimension)).format(sum.length()),
                COLOUR,
                spread ? sum.unit() : Vector3.ZERO);
          }
        });
  }

  /** Nobody reads a line load per millimetre or per inch. */
  private Unit perLength() {
    String length = units.isCustomary() ? "/ft" : "/m";
    return units.names(Dimension.LINE_LOAD)
        ? units.unit(Dimension.LINE_LOAD)
        : Units.of(units.unit(Dimension.FORCE).symbol() + length);
  }

  /** Arrows stand at the same places for all loads of a member, so that they can add up. */
  private void addSpan(PreparedModel.MemberForce force, int parts, Map<Place, Vector3> sums) {
    SpanLoad load = force.load();
    double length = force.member().design().length();
    Vector3 start = force.member().start().position();
    Vector3 along = force.member().end().position().minus(start).times(1 / length);
    if (load.isPoint()) {
      sums.merge(
          new Place(start.plus(along.times(load.from())), Dimension.FORCE, true),
          load.resultant(),
          Vector3::plus);
      return;
    }
    double[] places =
        IntStream.range(0, parts + 1)
            .mapToDouble(i -> length * (i + 0.5) / (parts + 1))
            .filter(at -> at >= load.from() && at <= load.to())
            .toArray();
    places = places.length > 0 ? places : new double[] {(load.from() + load.to()) / 2};
    for (int i = 0; i < places.length; i++) {
      double value =
          load.atFrom()
              + (load.atTo() - load.atFrom())
                  * (places[i] - load.from())
                  / (load.to() - load.from());
      sums.merge(
          new Place(
              start.plus(along.times(places[i])), Dimension.LINE_LOAD, i == places.length / 2),
          load.direction().times(value),
          Vector3::plus);
    }
  }
}
