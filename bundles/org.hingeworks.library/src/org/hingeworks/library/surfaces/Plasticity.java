package org.hingeworks.library.surfaces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;

/** A material as a solid follows it: an elastic volume, and deviatoric components in parallel. */
record Plasticity(double bulk, double shear, Supplier<List<Flow>> flows) {
  static final Parameter<Material> MATERIAL =
      Parameter.object(
          "material",
          Category.MATERIAL,
          Material.class,
          "A material of the kind elastic, steel or multilinear");
  static final Parameter<String> CRITERION =
      Parameter.choice(
              "criterion", "The yield surface; Tresca's is perfectly plastic", "mises", "tresca")
          .orElse("mises");
  static final Parameter<String> RULE =
      Parameter.choice(
              "rule",
              "The rule of hardening; by default kinematic for steel, and parallel for a"
                  + " multilinear curve",
              "kinematic",
              "isotropic",
              "parallel")
          .optional();
  static final Parameter<String> UPDATE =
      Parameter.choice(
              "update",
              "The update of von Mises stresses: a closest-point return, or the report's explicit"
                  + " rules",
              "return",
              "euler",
              "rk2",
              "rk3",
              "rk4")
          .orElse("return");
  static final Parameter<Integer> INTERVALS =
      Parameter.count("intervals", "Equal parts of a step for an explicit rule")
          .between(1, 1000)
          .orElse(1);

  static Plasticity of(Arguments arguments) {
    Material material = arguments.get(MATERIAL);
    double shear = material.shearModulus();
    double poisson = material.modulus() / (2 * shear) - 1;
    if (poisson > 0.4999) {
      throw arguments.refuse(
          MATERIAL, "a solid needs a Poisson's ratio below 0.5. Lower it, or raise G.");
    }
    YieldCurve curve = curve(arguments, material);
    Integration rule = Integration.of(arguments.get(UPDATE), arguments.get(INTERVALS));
    if (arguments.has(INTERVALS) && !rule.isExplicit()) {
      throw arguments.refuse(
          INTERVALS, "intervals acts only with an explicit update. Add one, or remove this.");
    }
    for (Parameter<String> parameter : List.of(CRITERION, RULE, UPDATE)) {
      if (arguments.has(parameter) && Double.isInfinite(curve.at(0))) {
        throw arguments.refuse(parameter, "its material never yields. Remove this.");
      }
    }
    return new Plasticity(
        material.modulus() / (3 - 6 * poisson),
        shear,
        arguments.get(CRITERION).equals("tresca")
            ? tresca(arguments, shear, curve)
            : mises(arguments, shear, curve, rule));
  }

  /** Returns the material's curve without its elastic strain: 1 / H = 1 / Et - 1 / E. */
  private static YieldCurve curve(Arguments arguments, Material material) {
    Optional<StandardLaw> law = material.standard();
    double modulus = material.modulus();
    if (law.isPresent() && law.get() instanceof StandardLaw.Bilinear steel) {
      return YieldCurve.line(
          steel.strength(), modulus * steel.slopeRatio() / (1 - steel.slopeRatio()));
    }
    if (law.isPresent() && law.get() instanceof StandardLaw.Multilinear points) {
      double[] stresses = points.stresses().stream().mapToDouble(stress -> stress).toArray();
      double[] strains = new double[stresses.length];
      Arrays.setAll(strains, i -> i == 0 ? 0 : points.strains().get(i) - stresses[i] / modulus);
      if (IntStream.range(1, strains.length).allMatch(i -> strains[i] > strains[i - 1] + 1e-12)) {
        return new YieldCurve(strains, stresses, 0);
      }
    }
    if (law.filter(StandardLaw.Linear.class::isInstance).isPresent()) {
      return YieldCurve.line(Double.POSITIVE_INFINITY, 0);
    }
    throw arguments.refuse(
        MATERIAL,
        "a solid cannot follow this material. Use elastic, steel, or a multilinear curve whose"
            + " first slope is its steepest.");
  }

  private static Supplier<List<Flow>> tresca(Arguments arguments, double shear, YieldCurve curve) {
    if (curve.at(1e3) != curve.at(0)) {
      throw arguments.refuse(
          CRITERION,
          "Tresca's surface does not harden. Give the steel 'hardening 0', or use mises.");
    }
    for (Parameter<String> parameter : List.of(RULE, UPDATE)) {
      if (arguments.has(parameter)) {
        throw arguments.refuse(parameter, parameter.name() + " acts only with mises. Remove it.");
      }
    }
    return () -> List.of(new Tresca(shear, curve.at(0)));
  }

  private static Supplier<List<Flow>> mises(
      Arguments arguments, double shear, YieldCurve curve, Integration rule) {
    String hardening = arguments.getOr(RULE, curve.last() == 0 ? "kinematic" : "parallel");
    if (hardening.equals("isotropic")) {
      return () -> List.of(new Mises(shear, curve, 0, rule));
    }
    if (hardening.equals("parallel")) {
      return parallel(arguments, shear, curve, rule);
    }
    if (curve.last() > 0) {
      throw arguments.refuse(RULE, "kinematic hardening has one slope. Use parallel, or steel.");
    }
    return () ->
        List.of(new Mises(shear, YieldCurve.line(curve.at(0), 0), curve.lastSlope(), rule));
  }

  /** Each corner has a perfectly plastic component, with the loss of 3 G H / (3 G + H) there. */
  private static Supplier<List<Flow>> parallel(
      Arguments arguments, double shear, YieldCurve curve, Integration rule) {
    List<Supplier<Flow>> parts = new ArrayList<>();
    double left = shear;
    for (int i = 0; i <= curve.last(); i++) {
      double next = shear * curve.slope(i) / (3 * shear + curve.slope(i));
      double own = left - next;
      if (own < -1e-12 * shear) {
        throw arguments.refuse(
            MATERIAL, "components in parallel need slopes that fall. Use 'rule isotropic'.");
      }
      YieldCurve limit =
          YieldCurve.line(own * (curve.stresses()[i] / shear + 3 * curve.strains()[i]), 0);
      if (own > 1e-12 * shear) {
        parts.add(() -> new Mises(own, limit, 0, rule));
      }
      left = next;
    }
    double elastic = left;
    parts.add(() -> new Mises(elastic, YieldCurve.line(Double.POSITIVE_INFINITY, 0), 0, rule));
    return () -> parts.stream().map(Supplier::get).toList();
  }
}
