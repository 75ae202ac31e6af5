package org.hingeworks.formats.fphm;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.mechanics.element.AnalyticalMember;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.prepare.PreparedModel;

/** The diagonal of the damping matrix a0 M + a1 K0 at the masses, as d6.txt prints it. */
final class DampingDiagonal {
  /** The unloaded frame. */
  private record AtRest(double[] displacements, double tolerance) implements Trial {
    @Override
    public double[] rotation(int node) {
      return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
    }
  }

  private DampingDiagonal() {}

  /** Returns N s / mm by mass and axis. Along an axis that does not vibrate it is 0. */
  static double[][] of(DynamicDeck deck, Collection<PreparedModel.Member> members) {
    List<Double> data = DeckFrame.values(deck.damping);
    double low = 2 * Math.PI * data.get(0);
    double high = 2 * Math.PI * data.get(1);
    double second = data.get(3);
    double byStiffness =
        second > 0
            ? 2 * (second * high - data.get(2) * low) / (high * high - low * low)
            : second < 0 && low > 0 ? 2 * data.get(2) / low : 0;
    double byMass = 2 * data.get(2) * low - byStiffness * low * low;
    Map<String, double[]> stiffness = new HashMap<>();
    members.stream()
        .filter(member -> member.design().isDamped())
        .forEach(member -> addStiffness(member, stiffness));
    double[][] diagonal = new double[deck.masses.size()][3];
    for (int i = 0; i < diagonal.length; i++) {
      double[] own = stiffness.getOrDefault(ModelDraft.nodeName(deck.nodeOf(i + 1)), new double[3]);
      for (String word : deck.axes) {
        int axis = "xyz".indexOf(word);
        diagonal[i][axis] = byMass * deck.masses.get(i).number() + byStiffness * own[axis] / 1e3;
      }
    }
    return diagonal;
  }

  private static void addStiffness(PreparedModel.Member member, Map<String, double[]> stiffness) {
    FiniteElement element = AnalyticalMember.of(member.design()).element();
    int size = element.freedoms().size();
    double[] tangent = new double[size * size];
    element.update(new AtRest(new double[size], 1e-8), new double[size]);
    element.tangent(tangent);
    for (int i = 0; i < size; i++) {
      Freedom freedom = element.freedoms().get(i);
      int axis = List.of("x", "y", "z").indexOf(freedom.name());
      if (axis >= 0) {
        stiffness
                .computeIfAbsent(
                    (freedom.node() == 0 ? member.start() : member.end()).name(),
                    name -> new double[3])[axis] +=
            tangent[i * size + i];
      }
    }
  }
}
