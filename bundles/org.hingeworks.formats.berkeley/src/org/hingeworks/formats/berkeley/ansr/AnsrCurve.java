package org.hingeworks.formats.berkeley.ansr;

import java.util.Arrays;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.frame.Configured;
import org.hingeworks.model.frame.Setting;

/**
 * How one action of a beam rises with its deformation.
 *
 * @param slopes one more than there are corners
 */
record AnsrCurve(double[] slopes, double[] corners, Card card) {
  /** Our slopes must fall by this share of the first at each corner. */
  private static final double LEAST_FALL = 1.01e-3;

  /** Reads the slopes and then the corners, in fields of ten columns. */
  static AnsrCurve of(Card card, int at, int corners) {
    return new AnsrCurve(
        card.reals(at, 10, corners + 1), card.reals(at + 10 * (corners + 1), 10, corners), card);
  }

  /** Reads the plastic stiffnesses of a hinge and then its corners. Takes its beam's stiffness. */
  static AnsrCurve ofHinge(double elastic, Card card, int at, int corners) {
    double[] plastic = card.reals(at, 10, corners);
    double[] slopes = new double[corners + 1];
    slopes[0] = elastic;
    for (int i = 0; i < corners; i++) {
      slopes[i + 1] = 1 / (1 / slopes[i] + 1 / plastic[i]);
    }
    return new AnsrCurve(slopes, card.reals(at + 10 * corners, 10, corners), card);
  }

  double first() {
    return slopes[0];
  }

  AnsrCurve stronger(double factor) {
    return new AnsrCurve(
        slopes, Arrays.stream(corners).map(corner -> corner * factor).toArray(), card);
  }

  boolean isLike(AnsrCurve other) {
    return Arrays.equals(slopes, other.slopes) && Arrays.equals(corners, other.corners);
  }

  Setting write(Sketch sketch, Configured member, String action) {
    double[] ratios = new double[corners.length];
    for (int i = 0; i < ratios.length; i++) {
      if (!(slopes[0] > 0 && slopes[i + 1] <= slopes[i])) {
        throw card.refuse(
            "the first slope must be above 0, and each later one below the one before.");
      }
      ratios[i] = Math.min(slopes[i + 1] / slopes[0], 1 - LEAST_FALL * (i + 1));
    }
    Setting curve = sketch.at(Sketch.set(member, action, corners), card.location());
    Sketch.set(curve, "ratio", ratios);
    return curve;
  }
}
