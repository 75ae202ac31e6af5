package org.hingeworks.library.links;

import java.util.LinkedHashMap;
import java.util.Map;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.fibres.Kink;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;

/** A section under uniform strain. Fibres of one material and one initial strain act as one. */
final class AxialLaw extends BarLaw {
  /** A slack bar keeps this share of its stiffness, so that its nodes stay held. */
  private static final double SLACK = 1e-7;

  /** A stretched bar takes up its force at most this many times as steeply as an elastic one. */
  private static final double TAKE_UP = 2;

  private record Strand(Material material, double initialStrain) {}

  private final Strand[] strands;
  private final double[] areas;
  private final double[][] histories;
  private final double rigidity;
  private final boolean slackens;
  private final double unstretched;
  private final FibreResponse response = new FibreResponse();
  private double strain;
  private double slackBelow;
  private double hasYielded;
  private double ductility;

  AxialLaw(Section section, boolean slackens) {
    this.slackens = slackens;
    Map<Strand, Double> merged = new LinkedHashMap<>();
    section
        .fibres()
        .forEach(
            fibre ->
                merged.merge(
                    new Strand(fibre.material(), fibre.initialStrain()),
                    fibre.area(),
                    Double::sum));
    if (merged.isEmpty()) {
      merged.put(new Strand(section.material(), 0), section.constants().area());
    }
    strands = merged.keySet().toArray(new Strand[0]);
    areas = merged.values().stream().mapToDouble(Double::doubleValue).toArray();
    histories =
        merged.keySet().stream()
            .map(strand -> new double[strand.material().stateSize()])
            .toArray(double[][]::new);
    rigidity = section.material().modulus() * section.constants().area();
    unstretched = slackens ? section.releaseStrain(0) : Double.NEGATIVE_INFINITY;
    slackBelow = unstretched;
  }

  @Override
  void respond(double newStrain) {
    strain = newStrain;
    force = 0;
    tangent = 0;
    for (int i = 0; i < strands.length && strain >= slackBelow; i++) {
      strands[i]
          .material()
          .respond(strain + strands[i].initialStrain(), 0, histories[i], 0, response);
      force += areas[i] * response.stress;
      tangent += areas[i] * response.tangent;
    }
    // A material that unloads along a curve would still pull where the bar goes slack.
    if (slackBelow > unstretched && force > TAKE_UP * rigidity * (strain - slackBelow)) {
      tangent = TAKE_UP * rigidity;
      force = tangent * (strain - slackBelow);
    }
    if (isSlack()) {
      tangent = SLACK * rigidity;
      force = tangent * Math.min(0, strain - slackBelow);
    }
  }

  @Override
  int actsOneWay() {
    return slackens ? 1 : super.actsOneWay();
  }

  /** A bar that is engaged counts as taut, however slack it is. */
  @Override
  void linearise(boolean unloads, boolean engaged) {
    if (!slackens || engaged && force > Kink.REACH * rigidity) {
      super.linearise(unloads, engaged);
    } else {
      tangent = engaged ? rigidity : SLACK * rigidity;
    }
  }

  private boolean isSlack() {
    return strain < slackBelow || slackens && force < 0;
  }

  /** The force and the tangent stay those of the trial, so that the tangent is the loading one. */
  @Override
  void commit() {
    for (int i = 0; i < strands.length && !isSlack(); i++) {
      Material material = strands[i].material();
      double own = strain + strands[i].initialStrain();
      ductility = Math.max(ductility, Math.abs(own) / material.yieldStrain());
      if (material.reserve(own, 0, histories[i], 0) < 0) {
        material.commit(own, 0, histories[i], 0, response);
        hasYielded = ductility >= 1 ? 1 : 0;
        slackBelow = slackens ? Math.max(slackBelow, plasticStrain()) : slackBelow;
      }
    }
  }

  @Override
  void transfer(StateStream stream) {
    for (double[] history : histories) {
      stream.transfer(history);
    }
    slackBelow = slackens ? stream.transfer(slackBelow) : slackBelow;
    hasYielded = stream.transfer(hasYielded);
    ductility = stream.transfer(ductility);
    // A bar that has been removed is never updated again, and still reports its plastic strain.
    strain = stream.transfer(strain);
    force = stream.transfer(force);
  }

  @Override
  double strain() {
    return strain;
  }

  /** Returns the strain that would be left without force. Slack is not plastic. */
  @Override
  double plasticStrain() {
    return isSlack() ? slackBelow : strain - force / rigidity;
  }

  @Override
  double hasYielded() {
    return hasYielded;
  }

  /** Returns the largest committed strain of a ductile fibre, in yield strains. */
  @Override
  double ductility() {
    return ductility;
  }
}
