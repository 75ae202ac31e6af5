package org.hingeworks.mechanics.frame.element;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.body.CustomBody;
import org.hingeworks.mechanics.frame.ends.EndCompliance;
import org.hingeworks.mechanics.frame.guards.DeflectionGuard;
import org.hingeworks.mechanics.frame.guards.SpanGuard;
import org.hingeworks.mechanics.frame.loads.SpanLoadEffects;
import org.hingeworks.mechanics.frame.loads.SpanMoments;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;

/**
 * All that happens between the ends of one {@link FrameElement}: its loads, its deflection, its
 * guards.
 */
final class ElementSpan {
  /** A beam is solved at most this often in one update, as its equations follow its axial force. */
  private static final int MOST_ROUNDS = 4;

  final SpanLoadEffects loads;
  final SpanMoments moments;
  final boolean loaded;
  final CoordinateTransformation chord;
  final SeriesSystem law;
  private final SpanLoadEffects.Receiver receiver;
  private final @Nullable MemberPDelta deflection;
  final @Nullable AxialSpanLoad axialLoad;
  private final Optional<SpanGuard> strengthGuard;
  private final Optional<DeflectionGuard> deflectionGuard;

  ElementSpan(
      ElementPosition segment,
      FrameProperties properties,
      CoordinateTransformation chord,
      SeriesSystem law,
      List<SpanLoad> spanLoads) {
    this.chord = chord;
    this.law = law;
    Rigidities rigidities = properties.rigidities();
    IntegrationRule rule = law.sections.rule();
    CustomBody custom = law.custom;
    boolean hasOwnPoints = custom != null && custom.system.takesSpanForces();
    double[] points = custom != null && hasOwnPoints ? custom.system.points() : rule.points();
    receiver = custom != null && hasOwnPoints ? custom.system::spanForces : law.sections::load;
    loads = new SpanLoadEffects(segment, rigidities, points, spanLoads);
    loaded = !loads.isEmpty();
    moments = new SpanMoments(segment, rigidities, properties.geometry(), chord, spanLoads);
    boolean bows = properties.geometry().bows();
    deflection = bows ? new MemberPDelta(rigidities, chord, law, loads, moments) : null;
    Optional<AxialSpanLoad> along =
        AxialSpanLoad.of(segment, properties.geometry(), chord, law, spanLoads);
    axialLoad = along.isPresent() ? along.get() : null;
    strengthGuard =
        custom == null
            ? SpanGuard.of(properties.section(), moments, properties.yielding())
            : SpanGuard.of(
                properties.section(),
                moments,
                custom.system.points(),
                !segment.first(),
                "Give it more divisions");
    deflectionGuard =
        bows && rule.isSpread() && segment.first() && segment.last()
            ? Optional.of(new DeflectionGuard(law, moments, segment.length()))
            : Optional.empty();
  }

  /** Returns whether some load acts across an element. */
  static boolean isBent(ElementPosition segment, List<SpanLoad> loads) {
    return loads.stream()
        .anyMatch(
            load ->
                load.to() > segment.from()
                    && load.from() < segment.to()
                    && load.direction().across(segment.axes().x()).length() > 0.1);
  }

  void scale(double[] factors) {
    if (loaded) {
      loads.scale(factors);
      moments.scale(factors);
      MemberPDelta own = deflection;
      if (own != null) {
        own.amplifyLoads();
      }
      AxialSpanLoad along = axialLoad;
      if (along != null) {
        along.scale(factors);
      }
    }
  }

  /** Hands the loads in the present axes to the law. */
  void apply() {
    if (loaded) {
      loads.bend(chord, law.elastic);
      loads.apply(chord, receiver);
      law.sections.passLoads();
      EndCompliance joints = law.joints;
      if (joints != null) {
        joints.load(chord, loads.shear(0), loads.shear(2));
      }
      MemberPDelta own = deflection;
      if (own != null) {
        own.applyLoads();
      }
      AxialSpanLoad along = axialLoad;
      if (along != null) {
        along.apply();
      }
      CustomBody custom = law.custom;
      if (custom != null) {
        custom.follow();
      }
    }
  }

  /** Takes the axial force of the last solution. Returns whether the beam must be solved again. */
  boolean followAxialForce(int round) {
    MemberPDelta own = deflection;
    return own != null && own.follow(round >= MOST_ROUNDS);
  }

  /** Adds the forces with which the two ends hold the loads. */
  void addReactions(double[] ends) {
    if (loaded) {
      loads.addReactions(ends);
      AxialSpanLoad along = axialLoad;
      if (along != null) {
        along.addShears(ends);
      }
    }
  }

  /** Follows the commit of the law. */
  void commit() {
    MemberPDelta own = deflection;
    if (own != null) {
      own.commit();
    }
    if (strengthGuard.isPresent()) {
      strengthGuard.get().observe(law.forces);
    }
    if (deflectionGuard.isPresent()) {
      deflectionGuard.get().observe();
    }
  }

  void revert() {
    MemberPDelta own = deflection;
    if (own != null) {
      own.revert();
    }
  }

  /** It must come before the law's own state. */
  void transfer(StateStream stream) {
    MemberPDelta own = deflection;
    if (own != null) {
      own.transfer(stream);
    }
    strengthGuard.ifPresent(guard -> guard.transfer(stream));
    deflectionGuard.ifPresent(guard -> guard.transfer(stream));
  }

  Optional<String> caution() {
    return strengthGuard
        .flatMap(SpanGuard::caution)
        .or(() -> deflectionGuard.flatMap(DeflectionGuard::caution));
  }
}
