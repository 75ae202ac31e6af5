package org.hingeworks.solver.linear;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.hingeworks.domain.Role;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/**
 * The one linear frame that stands for a committed state in modes, spectra and buckling. Each law
 * keeps its present slope, and at a kink takes its stiffer side. Of the bars that act one way,
 * those are engaged that a sway in one sense would load.
 */
public final class Linearisation {
  /** A mode this soft, as a share of its freedoms' own stiffness, is held by slack bars alone. */
  private static final double SLACK_MECHANISM = 3e-7;

  private final Structure structure;
  private final Tangent tangent;
  private final boolean unloads;
  private final int sense;
  private final OneWayBars bars;
  private final boolean sound;

  /**
   * Leaves the structure in the linearised state, with its stiffness factored. A revert ends that.
   *
   * @param unloads whether what was yielding unloads; otherwise it keeps its plastic tangent
   * @param sense 1 or -1, for a sway towards positive or negative x and y
   */
  public Linearisation(Structure structure, Tangent tangent, boolean unloads, int sense) {
    this.structure = structure;
    this.tangent = tangent;
    this.unloads = unloads;
    this.sense = sense;
    // A law that cannot settle its own kinks is shown a little of the last step, forth or back.
    structure.probe(unloads ? -Modes.PROBE : Modes.PROBE);
    sound = structure.evaluate();
    bars = new OneWayBars(structure, unloads);
    settle();
    factor();
    bars.engage(tangent, sense, this::factor);
  }

  /** Linearises in the sense of sway that is stable and leaves most one-way bars as they are. */
  public static Linearisation nearest(Structure structure, Tangent tangent, boolean unloads) {
    Linearisation forth = new Linearisation(structure, tangent, unloads, 1);
    int changes = forth.changes();
    if (changes == 0 || !forth.bars.exist()) {
      return forth;
    }
    Linearisation back = new Linearisation(structure, tangent, unloads, -1);
    return back.changes() < changes ? back : new Linearisation(structure, tangent, unloads, 1);
  }

  private int changes() {
    return bars.exist() && !isStable() ? Integer.MAX_VALUE : bars.changes();
  }

  /** Returns the linearisation for a sway in the other sense, which takes this one's place. */
  public Linearisation reversed() {
    return new Linearisation(structure, tangent, unloads, -sense);
  }

  private void factor() {
    double[] unbalance = new double[structure.freedoms().size()];
    structure.unbalance(unbalance);
    tangent.assemble(unbalance);
    tangent.factor(true);
  }

  public Structure structure() {
    return structure;
  }

  Tangent tangent() {
    return tangent;
  }

  /** Returns whether every element has found its state. */
  boolean isSound() {
    return sound;
  }

  /** Returns whether the stiffness is positive, and no one-way bar has left a mechanism. */
  public boolean isStable() {
    return tangent.negativePivots() == 0
        && (bars.slack().isEmpty() || tangent.softest().stiffness() > SLACK_MECHANISM);
  }

  /** Settles the slopes again, after the elements have been evaluated under other loads. */
  public void settle() {
    Set<ElementInstance> slack = bars.slack();
    for (ElementInstance element : structure.elements()) {
      if (element.isPresent()) {
        element.linearise(unloads, !slack.contains(element));
      }
    }
  }

  public OneWayBars bars() {
    return bars;
  }

  /** Returns a line for the summary on what was assumed, if any member is not linear anyway. */
  public Optional<String> assumptions() {
    StringJoiner parts = new StringJoiner("; ");
    List<ElementInstance> present =
        structure.elements().stream().filter(ElementInstance::isPresent).toList();
    if (present.stream().anyMatch(Linearisation::cracks)) {
      parts.add("concrete is cracked only where this state has opened it");
    }
    if (present.stream()
        .flatMap(element -> element.hinges().stream())
        .anyMatch(hinge -> hinge.yieldedShare() > 0)) {
      parts.add(unloads ? "what has yielded unloads elastically" : "what is yielding goes on");
    }
    if (present.stream().anyMatch(element -> element.member().role() == Role.BEARING)) {
      parts.add("bearings that are not sliding have their first stiffness");
    }
    bars.assumption().ifPresent(parts::add);
    return parts.length() == 0 ? Optional.empty() : Optional.of("linearised: " + parts);
  }

  private static boolean cracks(ElementInstance element) {
    return element.hinges().stream().anyMatch(Hinge::hasFibres)
        && element.member().design().stretches().stream()
            .flatMap(stretch -> stretch.section().fibres().stream())
            .anyMatch(fibre -> fibre.material().strength(true) == 0);
  }
}
