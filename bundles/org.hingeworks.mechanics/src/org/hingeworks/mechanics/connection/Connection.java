package org.hingeworks.mechanics.connection;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.Laws;

/**
 * A connection as a model names it.
 *
 * @param inSeries gives the law of moment and rotation of the connection together with a linear
 *     spring of a compliance above 0, so that a rigid branch has a finite slope. That law is alike
 *     in both senses, and does not soften
 * @param aboutY whether that law acts about the member's y axis; otherwise the end is rigid there
 * @param hinges what else the connection puts between the member and its node
 * @param spring the connection's law by itself, if it has one with a finite first slope
 */
public record Connection(
    DoubleFunction<Law> inSeries,
    boolean aboutY,
    boolean aboutZ,
    Compliances compliances,
    EndHinges hinges,
    Optional<Law> spring) {
  /** The law in series of an end that carries nothing. */
  public static final DoubleFunction<Law> RELEASED = compliance -> Laws.linear(0);

  /** Makes a connection of hinges alone. */
  public Connection(EndHinges hinges, Optional<Law> spring) {
    this(RELEASED, false, false, Compliances.RIGID, hinges, spring);
  }

  /**
   * Makes a connection that is rigid under all forces but bending.
   *
   * @deprecated Use a {@link Law}.
   */
  @Deprecated
  public Connection(ConnectionLaw law, boolean aboutY, boolean aboutZ) {
    this(law, aboutY, aboutZ, Compliances.RIGID);
  }

  /**
   * Makes a connection without hinges.
   *
   * @deprecated Use a {@link Law}.
   */
  @Deprecated
  public Connection(ConnectionLaw law, boolean aboutY, boolean aboutZ, Compliances compliances) {
    this(law, aboutY, aboutZ, compliances, EndHinges.NONE, Optional.empty());
  }

  /**
   * Makes a connection from all its parts.
   *
   * @deprecated Use a {@link Law}.
   */
  @Deprecated
  public Connection(
      ConnectionLaw law,
      boolean aboutY,
      boolean aboutZ,
      Compliances compliances,
      EndHinges hinges,
      Optional<Law> spring) {
    this(
        LegacyConnectionLaw.inSeries(law),
        aboutY,
        aboutZ,
        compliances,
        hinges,
        spring.or(() -> LegacyConnectionLaw.alone(law)));
  }

  /**
   * Returns the law in bending.
   *
   * @deprecated Use {@link #inSeries}.
   */
  @Deprecated
  public ConnectionLaw law() {
    return LegacyConnectionLaw.of(inSeries);
  }

  /** The elastic deformation under a unit of each other end force (Shugyo 2001, Eq. 22). */
  public record Compliances(
      double axial, double shearY, double shearZ, double torsion, double warping) {
    /** The compliances of an end that deforms in bending alone. */
    public static final Compliances RIGID = new Compliances(0, 0, 0, 0, 0);
  }
}
