package org.hingeworks.verification.methods;

import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.BeamKind;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.element.NodeKind;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.verification.Sample;

/** A sample of each kind of the further methods, for the contracts. */
public final class MethodSamples {
  static final Material STEEL =
      Sample.of("steel", "fy", 300e6, "hardening", 0.05).create(Category.MATERIAL, Material.class);
  private static final MemberSite WALL =
      new MemberSite(
          Vector3.ZERO,
          new Vector3(4, 2, 3),
          Vector3.ZERO,
          List.of(new Vector3(5, 2.5, 0.2), new Vector3(0.2, 0.1, 2.5)));
  private static final MemberSite RING =
      new MemberSite(
          new Vector3(1, 0, 0),
          new Vector3(2, 0, 1.2),
          Vector3.Y,
          List.of(new Vector3(2.2, 0, 0.1), new Vector3(0.9, 0, 1)));

  private static final MemberSite SPACE =
      new MemberSite(new Vector3(1, 2, 0.5), new Vector3(3, 0.5, 3), Vector3.ZERO);

  private MethodSamples() {}

  /** Returns the materials. */
  public static Stream<Sample> materials() {
    return Stream.of(
        Sample.of("ec3steel", "fy", 300e6, "hardening", 0.02), Sample.of("ec3steel", "fy", 300e6));
  }

  private static Section box(Material material) {
    return Sample.of("box", "depth", 0.3, "width", 0.2, "thickness", 0.009, "material", material)
        .create(Category.SECTION, Section.class);
  }

  private static Stream<Sample> beams() {
    Section hot =
        box(materials().findFirst().orElseThrow().create(Category.MATERIAL, Material.class));
    return Stream.of(
        Sample.of("fibre", "site", SPACE, "section", hot),
        Sample.of(
            "curved",
            "site",
            SPACE,
            "section",
            hot,
            "divisions",
            2,
            "camber",
            0.1,
            "rigid",
            List.of(0.2)));
  }

  /** Returns members with their sites. */
  public static Stream<Sample> members() {
    Stream<Sample> jointed =
        Stream.concat(beams(), others())
            .filter(
                sample ->
                    Kinds.installed().of(Category.MEMBER).get(sample.kind()) instanceof BeamKind)
            .map(MethodSamples::jointed);
    return Stream.of(solids(), beams(), others(), jointed).flatMap(samples -> samples);
  }

  /** Gives a beam releases and, unless its bars run through, offsets. */
  private static Sample jointed(Sample beam) {
    Sample released = beam.and("release", List.of("start.y", "end.z", "torsion"));
    return beam.pairs().contains("through")
        ? released
        : released.and("offset", List.of(new Vector3(0.1, 0, 0.2), new Vector3(0, 0, -0.1)));
  }

  /** Returns the one connection. */
  public static Sample tubular() {
    return Sample.of(
        "tubular",
        "axial",
        1e8,
        "stiffness",
        List.of(2e7, 5e6),
        "capacity",
        5e5,
        "strength",
        List.of(1e5, 5e4),
        "secants",
        List.of(1.0, 0.8, 0.4));
  }

  /** Returns a beam from the origin. */
  static Sample beam(Vector3 end, String geometry) {
    return Sample.of(
        "fibre",
        "site",
        new MemberSite(Vector3.ZERO, end, Vector3.ZERO),
        "section",
        box(STEEL),
        "geometry",
        geometry);
  }

  /** Returns a joint at the origin. */
  static Sample joint() {
    return Sample.of(
        "panelzone",
        "site",
        new MemberSite(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO),
        "arrivals",
        Stream.of(Vector3.Z, Vector3.X)
            .map(
                end ->
                    new NodeKind.Arrival(
                        "M", beam(end, "linear").create(Category.MEMBER, MemberDesign.class), 0))
            .toList());
  }

  private static Stream<Sample> others() {
    MemberSite plane = new MemberSite(new Vector3(1, 0, 0), new Vector3(3, 0, 2), Vector3.Y);
    Section concrete =
        Sample.of(
                "rc",
                "depth",
                0.5,
                "width",
                0.3,
                "concrete",
                Sample.of("concrete", "fc", 30e6).create(Category.MATERIAL, Material.class),
                "cage",
                List.of(
                    Sample.of(
                        "", "numbers", List.of(3, 2), "inset", 0.05, "size", 0.025, "of", STEEL)))
            .create(Category.SECTION, Section.class);
    return Stream.of(
        joint(),
        Sample.of("plastichinge", "site", SPACE, "section", box(STEEL)),
        Sample.of("elastofiber", "site", SPACE, "section", box(STEEL), "segment", 0.2),
        Sample.of("twoflange", "site", plane, "section", box(STEEL)),
        Sample.of(
            "bondslip",
            "site",
            plane,
            "section",
            concrete,
            "divisions",
            2,
            "rigid",
            List.of(0.2),
            "through",
            List.of("end")),
        Sample.of(
            "wing",
            "site",
            new MemberSite(Vector3.X, new Vector3(4, 3, 0), Vector3.ZERO),
            "GA",
            1e8));
  }

  static Sample wall() {
    return Sample.of("solid", "site", WALL, "material", STEEL, "thickness", 0.01);
  }

  private static Stream<Sample> solids() {
    Material flat =
        Sample.of("steel", "fy", 300e6, "hardening", 0.0).create(Category.MATERIAL, Material.class);
    Material curve =
        Sample.of(
                "multilinear",
                "strains",
                List.of(0.0015, 0.003, 0.2),
                "stresses",
                List.of(300e6, 360e6, 900e6))
            .create(Category.MATERIAL, Material.class);
    Sample wall = wall();
    return Stream.of(
        wall,
        wall.and("modes", "none", "state", "strain"),
        wall.and("material", curve),
        wall.and("material", curve, "rule", "isotropic", "gauss", List.of(2, 3)),
        wall.and("material", flat, "criterion", "tresca", "modes", "none"),
        Sample.of("solid", "site", RING, "state", "axisymmetric", "material", STEEL),
        Sample.of(
            "solid",
            "site",
            RING,
            "state",
            "axisymmetric",
            "material",
            flat,
            "criterion",
            "tresca"));
  }
}
