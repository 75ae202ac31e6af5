package org.hingeworks.mechanics.frame.loads;

import java.util.List;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.numerics.Vec3;

/**
 * The span loads of one element as a sine series, q(x) = sum of q_n sin(n pi x / L), with each q_n
 * a global vector. Terms are integrated when they are first asked for.
 */
public final class LoadHarmonics {
  public static final int MOST_TERMS = 256;

  private final ElementPosition position;
  private final List<SpanLoad> loads;
  private LoadIntegrals terms = new LoadIntegrals(List.of(), 0, load -> new double[0]);
  private double[] factors = {};

  LoadHarmonics(ElementPosition position, List<SpanLoad> loads) {
    this.position = position;
    this.loads = loads;
  }

  /** Scales the terms by the live factors of the load cases. */
  void scale(double[] newFactors) {
    factors = newFactors;
    terms.scale(factors);
  }

  /** Returns the live q_n from n = 1 on. There are at least so many. */
  public Vec3[] first(int count) {
    if (terms.sums.length < count) {
      int size = Math.min(MOST_TERMS, 2 * count);
      terms =
          new LoadIntegrals(factors.length == 0 ? List.of() : loads, size, load -> of(load, size));
      terms.scale(factors);
    }
    return terms.sums;
  }

  private double[] of(SpanLoad load, int count) {
    double[] values = new double[count];
    double low = Math.max(0, position.share(load.from()));
    double high = Math.min(1, position.share(load.to()));
    double span = position.to() - position.from();
    for (int i = 0; i < count && high >= low; i++) {
      double wave = (i + 1) * Math.PI;
      if (load.isPoint()) {
        values[i] = 2 * load.atFrom() * Math.sin(wave * low) / position.length();
      } else {
        double rise = (load.atTo() - load.atFrom()) / (load.to() - load.from()) * span;
        double atLow = load.atFrom() + rise * (low - position.share(load.from()));
        double atHigh = atLow + rise * (high - low);
        double integral =
            (atLow * Math.cos(wave * low) - atHigh * Math.cos(wave * high)) / wave
                + rise * (Math.sin(wave * high) - Math.sin(wave * low)) / (wave * wave);
        values[i] = 2 * integral * span / position.length();
      }
    }
    return values;
  }
}
