package org.hingeworks.prepare.checks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.prepare.PreparedModel;

/** A 'mass' statement whose number is that of the weight which the loads put on the frame. */
final class WeightAsMass {
  /** The mass may stand for more or less than the loads that act, by this factor. */
  private static final double LEEWAY = 1.5;

  private WeightAsMass() {}

  static void check(
      PreparedModel model, StatedMasses masses, AppliedLoads applied, Problems problems) {
    if (masses.statements().isEmpty()) {
      return;
    }
    double[] weights = applied.heaviest();
    // The excess if kN were typed as t, and if the model's unit of force were typed as its mass.
    double perForce =
        model.units().unit(Dimension.MASS).size() / model.units().unit(Dimension.FORCE).size();
    Map<Location, String> found = new LinkedHashMap<>();
    for (double excess : new double[] {Unit.GRAVITY, Unit.GRAVITY * perForce}) {
      for (int axis = 0; axis < 3; axis++) {
        double derived = Arrays.stream(masses.fromLoads()[axis]).sum();
        find(model, masses.along(axis), derived, weights, excess, found);
      }
    }
    found.forEach((place, text) -> problems.warning(ProblemCode.WEIGHT_FOR_MASS, place, text));
  }

  /** One statement alone is blamed only if mending it makes the whole mass fit the loads. */
  private static void find(
      PreparedModel model,
      List<StatedMasses.Statement> stated,
      double derived,
      double[] weights,
      double excess,
      Map<Location, String> found) {
    double weight = Arrays.stream(weights).sum();
    double total = StatedMasses.total(stated);
    if (fits(total / excess, weight)) {
      found.putIfAbsent(stated.get(0).place(), message(model, total, weight));
      return;
    }
    for (StatedMasses.Statement own : stated) {
      double surplus = own.total() * (1 - 1 / excess);
      double mended = total + derived - surplus;
      double rest = Math.abs(Unit.GRAVITY * mended - weight);
      if (fits(own.total() / excess, own.sumAtNodes(weights))
          && fits(mended, weight)
          && rest < Math.abs(Unit.GRAVITY * (total + derived) - weight) / 2) {
        found.putIfAbsent(own.place(), message(model, own.total(), own.sumAtNodes(weights)));
      }
    }
  }

  private static boolean fits(double mass, double weight) {
    return Unit.GRAVITY * mass < LEEWAY * weight && weight < LEEWAY * Unit.GRAVITY * mass;
  }

  private static String message(PreparedModel model, double mass, double weight) {
    return ("The stated mass weighs %s, which is %s times the %s of the loads. If a weight was"
            + " typed as a mass, divide it by g, as in '50 %s / (1 g)', or use 'mass from'.")
        .formatted(
            model.units().format(Unit.GRAVITY * mass, Dimension.FORCE),
            Numbers.brief(Unit.GRAVITY * mass / weight),
            model.units().format(weight, Dimension.FORCE),
            model.units().unit(Dimension.FORCE).symbol());
  }
}
