package org.hingeworks.mechanics.frame.element;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.ends.EndCompliance;
import org.hingeworks.mechanics.frame.guards.DeflectionGuard;
import org.hingeworks.mechanics.frame.guards.Guard;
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
  final CoordinateTransformation transformation;
  final SeriesSystem series;
  private final SpanLoadEffects.Receiver receiver;
  private final @Nullable MemberPDelta deflection;
  final @Nullable AxialSpanLoad axialLoad;

  /** The guard of a body that yields at some places only, or of one that yields all along. */
  private final Optional<Guard> guard;

  ElementSpan(
      ElementPosition position,
      FrameProperties properties,
      CoordinateTransformation transformation,
      SeriesSystem series,
      List<SpanLoad> spanLoads) {
    this.transformation = transformation;
    this.series = series;
    Rigidities rigidities = properties.rigidities();
    IntegrationRule rule = series.sections.rule();
    BasicSystem system = series.body.system();
    double[] points = system.takesSpanForces() ? system.points() : rule.points();
    receiver = system.takesSpanForces() ? system::spanForces : series.sections::load;
    loads = new SpanLoadEffects(position, rigidities, points, spanLoads);
    loaded = !loads.isEmpty();
    moments =
        new SpanMoments(position, rigidities, properties.geometry(), transformation, spanLoads);
    boolean bows = properties.geometry().bows();
    deflection = bows ? new MemberPDelta(rigidities, transformation, series, loads, moments) : null;
    Optional<AxialSpanLoad> along =
        AxialSpanLoad.of(position, properties.geometry(), transformation, series, spanLoads);
    axialLoad = along.isPresent() ? along.get() : null;
    if (series.isCustom()) {
      guard =
          SpanGuard.of(
              properties.section(),
              moments,
              system.points(),
              !position.first(),
              "Give it more divisions");
    } else if (bows && rule.isSpread() && position.count() == 1) {
      guard = Optional.of(new DeflectionGuard(series, moments, position.length()));
    } else {
      guard = SpanGuard.of(properties.section(), moments, properties.fibreLayout());
    }
  }

  /** Returns whether some load acts across an element. */
  static boolean isBent(ElementPosition position, List<SpanLoad> loads) {
    return loads.stream()
        .anyMatch(
            load ->
                load.to() > position.from()
                    && load.from() < position.to()
                    && load.direction().across(position.axes().x()).length() > 0.1);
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

  /** Hands the loads in the present axes to the body, the sections and the end springs. */
  void apply() {
    if (loaded) {
      loads.bend(transformation, series.elastic);
      loads.apply(transformation, receiver);
      series.sections.passLoads();
      EndCompliance joints = series.joints;
      if (joints != null) {
        joints.load(transformation, loads.shear(0), loads.shear(2));
      }
      MemberPDelta own = deflection;
      if (own != null) {
        own.applyLoads();
      }
      AxialSpanLoad along = axialLoad;
      if (along != null) {
        along.apply();
      }
      series.body.followLoads();
    }
  }

  /** Follows the axial force of the last solution. Returns whether that must be found again. */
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

  /** Commits the span's state, after that of the series system. */
  void commit() {
    MemberPDelta own = deflection;
    if (own != null) {
      own.commit();
    }
    if (guard.isPresent()) {
      guard.get().observe(series.forces);
    }
  }

  void revert() {
    MemberPDelta own = deflection;
    if (own != null) {
      own.revert();
    }
  }

  /** Saves or restores the span's state, which must come before that of the series system. */
  void transfer(StateStream stream) {
    MemberPDelta own = deflection;
    if (own != null) {
      own.transfer(stream);
    }
    guard.ifPresent(present -> present.transfer(stream));
  }

  Optional<String> caution() {
    return guard.flatMap(Guard::caution);
  }
}
