package org.hingeworks.library.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Bar;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Polygon;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.mechanics.section.SectionBuilder;
import org.hingeworks.mechanics.section.Sizes;

/** The bars, tendons and sheets of a section: their parameters, and their places. */
public final class Reinforcement {
  private static final int STRIPS = 16;

  public static final Parameter<Material> OF = Sizes.material("of", "The material");
  private static final Parameter<List<PlanePoint>> PLACES =
      Parameter.point("places", "The centres (y, z); written right after the first word").list();
  private static final Parameter<Integer> COUNT =
      Parameter.count("count", "This many, evenly from the first place to the second")
          .between(2, 500)
          .optional();
  private static final Parameter<Double> SIZE =
      Sizes.thickness("size", "Diameter of one").optional();
  private static final Parameter<Double> AREA =
      Parameter.quantity("area", Dimension.AREA, "Area of one, in place of size")
          .positive()
          .optional();
  private static final Parameter<Double> PRESTRESS =
      Parameter.quantity(
              "prestress", Dimension.STRESS, "Tension before transfer, less the losses with time")
          .notNegative()
          .usually(50, 2000, "MPa");
  private static final Parameter<Double> PLY =
      Parameter.quantity("ply", Dimension.LENGTH, "Total thickness")
          .positive()
          .usually(0.05, 20, "mm");
  private static final Parameter<List<Integer>> NUMBERS =
      Parameter.count(
              "numbers",
              "Bars round a circle, or along the width and the depth; written right after cage")
          .between(2, 200)
          .list();
  private static final Parameter<Double> INSET =
      Sizes.size("inset", "From the faces to the centres of the bars");

  private static final Parameter<List<Arguments>> BARS =
      phrase(
          "bars",
          "Bars, as in bars (-100, -200), (100, -200) count 3 size 22 of SD345",
          PLACES,
          COUNT,
          SIZE,
          AREA,
          OF);
  private static final Parameter<List<Arguments>> TENDONS =
      phrase(
          "tendons",
          "Straight, bonded tendons, placed as bars are",
          PLACES,
          COUNT,
          SIZE,
          AREA,
          PRESTRESS,
          OF);
  private static final Parameter<List<Arguments>> SHEETS =
      phrase(
          "sheets",
          "A bonded sheet along a line through the places, with its fibres along the member",
          PLACES,
          PLY,
          OF);
  static final Parameter<List<Arguments>> CAGE =
      phrase(
          "cage",
          "Bars along all faces, as in cage 4, 3 inset 50 size 25 of SD345",
          NUMBERS,
          INSET,
          SIZE,
          AREA,
          OF);
  private static final Parameter<String> DEDUCT =
      Parameter.choice(
              "basis", "Whether the bars' area is taken out of the concrete", "net", "gross")
          .orElse("net");

  private Reinforcement() {}

  private static Parameter<List<Arguments>> phrase(
      String name, String help, Parameter<?>... parts) {
    return Parameter.phrase(name, help, List.of(parts)).optional().list();
  }

  /** Returns a kind's own parameters, followed by those that all these kinds have. */
  static List<Parameter<?>> parameters(List<Parameter<?>> own) {
    List<Parameter<?>> all = new ArrayList<>(own);
    all.addAll(List.of(BARS, TENDONS, SHEETS, DEDUCT, Sizes.FINENESS));
    return all;
  }

  /** Returns the plain bars. A cage follows the given outline, which is round or a rectangle. */
  static List<Bar> bars(Arguments arguments, Polygon outline) {
    List<Bar> bars = new ArrayList<>();
    arguments.get(CAGE).forEach(cage -> bars.addAll(at(cage, cage(cage, outline))));
    arguments.get(BARS).forEach(phrase -> bars.addAll(at(phrase, places(phrase))));
    return bars;
  }

  /** Adds all the reinforcement to the regions of a builder, and makes the section. */
  static Section finish(Arguments arguments, SectionBuilder builder, Polygon outline) {
    List<Region> regions = builder.regions();
    for (Arguments phrase :
        Stream.concat(arguments.get(BARS).stream(), arguments.get(TENDONS).stream()).toList()) {
      requireOn(regions, phrase, places(phrase));
    }
    bars(arguments, outline).forEach(builder::add);
    arguments.get(TENDONS).forEach(phrase -> at(phrase, places(phrase)).forEach(builder::add));
    for (Arguments sheet : arguments.get(SHEETS)) {
      requireOn(regions, sheet, sheet.get(PLACES));
      strips(sheet).forEach(builder::add);
    }
    return (arguments.get(DEDUCT).equals("net") ? builder.deductBars() : builder).build();
  }

  /** A place may be just outside, as that of a sheet is. */
  private static void requireOn(List<Region> regions, Arguments phrase, List<PlanePoint> places) {
    Polygon halo = Polygon.circle(0.04 * regions.get(0).boundary().extent().size());
    for (PlanePoint place : places) {
      if (regions.stream()
          .noneMatch(
              region ->
                  region.contains(place)
                      || halo.corners().stream()
                          .anyMatch(step -> region.contains(place.plus(step))))) {
        Unit mm = Units.of("mm");
        throw phrase.refuse(
            PLACES,
            "("
                + mm.format(place.y())
                + ", "
                + mm.format(place.z())
                + ") lies outside the section. Places are (y, z), across and up from the origin of"
                + " the drawing.");
      }
    }
  }

  private static List<PlanePoint> places(Arguments phrase) {
    List<PlanePoint> given = phrase.get(PLACES);
    if (phrase.has(COUNT) && given.size() != 2) {
      throw phrase.refuse(COUNT, "a count needs two places, the first and the last.");
    }
    return phrase.has(COUNT)
        ? IntStream.range(0, phrase.get(COUNT))
            .mapToObj(i -> given.get(0).towards(given.get(1), i / (phrase.get(COUNT) - 1.0)))
            .toList()
        : given;
  }

  private static List<Bar> at(Arguments phrase, List<PlanePoint> places) {
    phrase.requireNotBoth(SIZE, AREA);
    if (!phrase.has(SIZE) && !phrase.has(AREA)) {
      throw phrase.refuse(SIZE, "give the size or the area of one bar.");
    }
    double area = phrase.has(AREA) ? phrase.get(AREA) : Math.PI / 4 * Math.pow(phrase.get(SIZE), 2);
    double prestress = phrase.getOr(PRESTRESS, 0.0);
    if (prestress > phrase.get(OF).strength(true)) {
      throw phrase.refuse(
          PRESTRESS, "the prestress is above the strength of its material. Lower it.");
    }
    return places.stream().map(place -> new Bar(place, area, phrase.get(OF), prestress)).toList();
  }

  private static List<PlanePoint> cage(Arguments cage, Polygon outline) {
    List<Integer> numbers = cage.get(NUMBERS);
    boolean round = outline.corners().size() > 4;
    Extent extent = outline.extent();
    double inset = cage.get(INSET);
    if (numbers.size() != (round ? 1 : 2)) {
      throw cage.refuse(
          NUMBERS,
          round
              ? "a round cage takes one number, that of its bars."
              : "give the bars along the width and along the depth, as in cage 4, 3.");
    }
    if (2 * inset >= Math.min(extent.width(), extent.depth())) {
      throw cage.refuse(INSET, "the inset must be less than half the section. Check its unit.")
          .coded(ProblemCode.SUSPECT_UNIT);
    }
    int across = numbers.get(0);
    if (round) {
      PlanePoint first = new PlanePoint(0, Math.sqrt(outline.area() / Math.PI) - inset);
      return IntStream.range(0, across)
          .mapToObj(i -> first.turned(2 * Math.PI * i / across))
          .toList();
    }
    int down = numbers.get(1);
    return IntStream.range(0, across * down)
        .filter(i -> i % across % (across - 1) == 0 || i / across % (down - 1) == 0)
        .mapToObj(
            i ->
                new PlanePoint(
                    (extent.width() - 2 * inset) * (i % across / (across - 1.0) - 0.5),
                    (extent.depth() - 2 * inset) * (i / across / (down - 1.0) - 0.5)))
        .toList();
  }

  private static List<Bar> strips(Arguments sheet) {
    List<PlanePoint> line = sheet.get(PLACES);
    if (line.size() < 2) {
      throw sheet.refuse(PLACES, "a sheet runs along a line. Give two or more places.");
    }
    List<Bar> strips = new ArrayList<>();
    for (int i = 1; i < line.size(); i++) {
      double area = sheet.get(PLY) * line.get(i).minus(line.get(i - 1)).length() / STRIPS;
      for (int k = 0; k < STRIPS; k++) {
        strips.add(
            new Bar(
                line.get(i - 1).towards(line.get(i), (k + 0.5) / STRIPS), area, sheet.get(OF), 0));
      }
    }
    return strips;
  }
}
