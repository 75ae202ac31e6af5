package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** The seeded draws of one frame. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Returns a whole number from the least to the most. */
  int count(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  /** Returns a number of three decimals, so that the model's text states it exactly. */
  double between(double least, double most) {
    return Math.rint(1000 * (least + (most - least) * random.nextDouble())) / 1000;
  }

  /** Returns such a number with either sign. */
  double eitherWay(double least, double most) {
    return (chance(0.5) ? 1 : -1) * between(least, most);
  }

  <T> T among(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String oneOf(String... choices) {
    return among(List.of(choices));
  }
}
