package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.connection.Connection;
import org.hingeworks.mechanics.connection.ConnectionLaw;
import org.hingeworks.mechanics.connection.ConnectionResponse;
import org.hingeworks.mechanics.contract.ConnectionContract;
import org.hingeworks.mechanics.contract.ElementContract;
import org.hingeworks.mechanics.contract.LawContract;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.verification.library.LibrarySamples;
import org.hingeworks.verification.methods.MethodSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every registered kind passes its contract. A kind without a sample here fails the first test. */
class ContractTest {
  private static final MemberSite SITE =
      new MemberSite(new Vector3(1, 2, 0.5), new Vector3(3, 0.5, 3), Vector3.ZERO);
  private static final Sample STEEL = Sample.of("steel", "fy", 300e6);
  private static final Sample H =
      section("H", "depth", 0.4, "width", 0.2, "web", 0.008, "flange", 0.013);
  private static final Sample BOX = section("box", "depth", 0.3, "width", 0.2, "thickness", 0.009);

  private static Sample section(String kind, Object... pairs) {
    return Sample.of(kind, pairs).and("material", STEEL.create(Category.MATERIAL, Material.class));
  }

  private static Sample composite(String kind, Object... pairs) {
    return Sample.of(kind, pairs)
        .and(
            "concrete",
            Sample.of("concrete", "fc", 30e6).create(Category.MATERIAL, Material.class));
  }

  private static Sample member(String kind, Sample section, Object... pairs) {
    return Sample.of(kind, pairs).and("section", section.create(Category.SECTION, Section.class));
  }

  static Stream<Sample> materials() {
    return Stream.of(plainMaterials(), LibrarySamples.materials(), MethodSamples.materials())
        .flatMap(samples -> samples);
  }

  static Stream<Sample> connections() {
    return Stream.of(
            plainConnections(), LibrarySamples.connections(), Stream.of(MethodSamples.tubular()))
        .flatMap(samples -> samples);
  }

  private static Stream<Sample> plainMaterials() {
    return Stream.of(
        STEEL,
        STEEL.and("hardening", 0.0),
        Sample.of("elastic", "E", 30e9),
        Sample.of("menegotto", "fy", 400e6),
        Sample.of(
            "multilinear",
            "strains",
            List.of(0.0015, 0.004, 0.008),
            "stresses",
            List.of(300e6, 300e6, 400e6)),
        Sample.of("concrete", "fc", 30e6),
        Sample.of("kentpark", "fc", 30e6),
        Sample.of("kentpark", "fc", 30e6, "fct", 3e6, "residual", 0.0),
        Sample.of("mander", "fc", 30e6, "fct", 3e6),
        Sample.of("sheet", "E", 230e9, "strength", 900e6),
        Sample.of("sheet", "E", 230e9, "strength", 900e6, "failure", "yield"));
  }

  private static Stream<Sample> plainConnections() {
    return Stream.of(
        Sample.of("linear", "stiffness", 2e7),
        Sample.of(
            "linear", "axial", 1e8, "shear", List.of(1e7, 2e7), "torsion", 1e4, "warping", 1e4),
        Sample.of(
            "multilinear",
            "rotations",
            List.of(0.004, 0.01, 0.03),
            "moments",
            List.of(6e4, 9e4, 1.2e5)),
        Sample.of("bilinear", "strength", 1e5),
        Sample.of("bilinear", "strength", 1e5, "stiffness", 2e7, "hardening", 1e6),
        Sample.of("flag", "strength", 1e5, "stiffness", 2e7, "recentring", 3e4, "hardening", 1e6),
        Sample.of("flag", "strength", 1e5, "hardening", 1e6));
  }

  static Stream<Sample> sections() {
    return Stream.of(
        H,
        BOX,
        section("pipe", "diameter", 0.25, "thickness", 0.008),
        section("round", "diameter", 0.2),
        section("catalogue", "shape", "HEB300", "residual", 0.3),
        section("channel", "depth", 0.3, "width", 0.1, "web", 0.008, "flange", 0.012),
        section("tee", "depth", 0.2, "width", 0.2, "web", 0.008, "flange", 0.012),
        section("zed", "depth", 0.3, "width", 0.1, "web", 0.008, "flange", 0.012),
        section("angle", "depth", 0.2, "width", 0.1, "thickness", 0.012),
        composite("cft", "tube", BOX.create(Category.SECTION, Section.class)),
        composite(
            "src", "core", H.create(Category.SECTION, Section.class), "depth", 0.6, "width", 0.4),
        composite(
            "composite",
            "beam",
            H.create(Category.SECTION, Section.class),
            "slab",
            Sample.of("", "thickness", 0.12, "breadth", 1.0)),
        composite(
            "rc",
            "depth",
            0.5,
            "width",
            0.3,
            "cage",
            List.of(
                Sample.of(
                    "",
                    "numbers",
                    List.of(3, 3),
                    "inset",
                    0.05,
                    "size",
                    0.025,
                    "of",
                    STEEL.create(Category.MATERIAL, Material.class)))),
        Sample.of(
            "polygon",
            "region",
            List.of(
                Sample.of(
                    "",
                    "corners",
                    List.of(
                        new PlanePoint(0, 0), new PlanePoint(0.3, 0.05), new PlanePoint(0.1, 0.2)),
                    "of",
                    STEEL.create(Category.MATERIAL, Material.class)))),
        section("rectangle", "depth", 0.3, "width", 0.1),
        Sample.of(
            "general",
            "A",
            0.01,
            "Iy",
            2e-4,
            "Iz",
            3e-5,
            "J",
            1e-6,
            "Cw",
            1e-6,
            "material",
            Sample.of("elastic", "E", 200e9).create(Category.MATERIAL, Material.class)));
  }

  static Stream<Sample> members() {
    List<Sample> all = new ArrayList<>();
    for (String geometry : List.of("corotational", "pdelta", "chord", "frozen", "linear")) {
      all.add(member("truss", BOX, "geometry", geometry));
      all.add(member("tension", BOX, "geometry", geometry));
      all.add(member("brb", H.and("residual", 0.3), "geometry", geometry, "core", 0.6));
      all.add(member("elastic", H, "geometry", geometry, "shear", "flexible"));
      all.add(
          member(
              "fibre",
              H,
              "geometry",
              geometry,
              "offset",
              List.of(new Vector3(0.1, 0.2, -0.1)),
              "rigid",
              List.of(0.2, 0.3),
              "release",
              List.of("end.z"),
              "shear",
              "flexible"));
    }
    for (String form : List.of("standard", "modified")) {
      all.add(member("fibre", H, "form", form));
      all.add(member("fibre", BOX, "form", form));
    }
    all.add(
        member(
            "fibre", BOX, "camber", 0.02, "divisions", 2, "release", List.of("start", "torsion")));
    all.add(member("fibre", H, "warping", "free", "release", List.of("axial")));
    all.add(
        Sample.of(
            "ubar",
            "stiffness",
            List.of(1e8, 1e7, -1e6),
            "strength",
            List.of(1e5, 1.2e5),
            "clearance",
            1e-4));
    all.add(Sample.of("ubar", "stiffness", List.of(1e8)));
    sections().forEach(section -> all.add(member("fibre", section)));
    connections()
        .forEach(
            joint ->
                all.add(
                    member(
                        "fibre",
                        H,
                        "start",
                        List.of(joint.create(Category.CONNECTION, Connection.class)))));
    Material buckling =
        LibrarySamples.materials()
            .findFirst()
            .orElseThrow()
            .create(Category.MATERIAL, Material.class);
    Section bar =
        Sample.of("round", "diameter", 0.05, "material", buckling)
            .create(Category.SECTION, Section.class);
    LibrarySamples.members(
            BOX.create(Category.SECTION, Section.class),
            H.create(Category.SECTION, Section.class),
            bar)
        .forEach(all::add);
    return all.stream();
  }

  @Test
  void everyKindHasASample() {
    Map.of(
            Category.MATERIAL,
            materials(),
            Category.CONNECTION,
            connections(),
            Category.SECTION,
            sections(),
            Category.LAW,
            LibrarySamples.laws(),
            Category.MEMBER,
            Stream.of(
                    members(),
                    MethodSamples.members(),
                    LibrarySamples.joints(),
                    Stream.of(LibrarySamples.panel()))
                .flatMap(samples -> samples))
        .forEach(
            (category, samples) ->
                assertEquals(
                    Set.of(), withoutSample(category, samples.map(Sample::kind).toList())));
  }

  /** A kind of law is sampled in all its places by EveryLawTest. */
  private static Set<String> withoutSample(Category category, List<String> sampled) {
    Set<String> missing = new TreeSet<>(Kinds.installed().of(category).keySet());
    missing.removeAll(sampled);
    if (category != Category.MEMBER) {
      missing.removeAll(Kinds.installed().of(Category.LAW).keySet());
    }
    return missing;
  }

  @ParameterizedTest
  @MethodSource("materials")
  void material(Sample sample) {
    LawContract.check(sample.create(Category.MATERIAL, Material.class).law(), 0.01);
  }

  @ParameterizedTest
  @MethodSource("connections")
  void connection(Sample sample) {
    LawContract.check(
        sample.create(Category.CONNECTION, Connection.class).inSeries().apply(1e-7), 0.05);
  }

  @ParameterizedTest
  @MethodSource("members")
  void member(Sample sample) {
    boolean finite =
        Stream.of("pdelta", "chord", "frozen", "linear").noneMatch(sample.pairs()::contains);
    ElementContract.check(
        sample.and("site", SITE).create(Category.MEMBER, MemberDesign.class), SITE, 0.04, finite);
  }

  @ParameterizedTest
  @MethodSource("org.hingeworks.verification.library.LibrarySamples#laws")
  void law(Sample sample) {
    LawContract.check(sample.create(Category.LAW, Law.class), 0.02);
  }

  @ParameterizedTest
  @MethodSource("org.hingeworks.verification.library.LibrarySamples#joints")
  void joint(Sample sample) {
    for (MemberSite site :
        List.of(SITE, new MemberSite(SITE.start(), SITE.start(), Vector3.ZERO))) {
      ElementContract.check(
          sample.and("site", site).create(Category.MEMBER, MemberDesign.class), site, 0.04, false);
    }
  }

  @Test
  void panel() {
    MemberSite site =
        new MemberSite(
            Vector3.ZERO,
            new Vector3(4, 2, 3),
            Vector3.ZERO,
            List.of(new Vector3(5, 2.5, 0.2), new Vector3(0.2, 0.1, 2.5)));
    ElementContract.check(
        LibrarySamples.panel().and("site", site).create(Category.MEMBER, MemberDesign.class),
        site,
        0.01,
        false);
  }

  /** A slope that is a thousandth off must not pass. */
  @Test
  void theContractFindsAWrongTangent() {
    ConnectionLaw wrong =
        new ConnectionLaw() {
          @Override
          public int stateSize() {
            return 0;
          }

          @Override
          public void respond(
              double rotation, double series, double[] state, ConnectionResponse out) {
            out.set(rotation / series, 0.999 / series, false);
          }
        };
    assertThrows(AssertionError.class, () -> ConnectionContract.check(wrong, 0.05, 1e-7));
  }
}
