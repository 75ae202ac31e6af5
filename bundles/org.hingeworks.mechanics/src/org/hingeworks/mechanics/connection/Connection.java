package org.hingeworks.mechanics.connection;

import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.Law;

/**
 * A connection as a model names it.
 *
 * @param aboutY whether its law acts about the member's y axis; otherwise it is rigid there
 * @param hinges what else it puts between the member and its node
 * @param spring its law as a rotational spring by itself, if that differs from the first
 */
public record Connection(
    ConnectionLaw law,
    boolean aboutY,
    boolean aboutZ,
    Compliances compliances,
    EndHinges hinges,
    Optional<Law> spring) {
  private static final Compliances RIGID = new Compliances(0, 0, 0, 0, 0);

  /** Makes a connection that is rigid under all forces but bending. */
  public Connection(ConnectionLaw law, boolean aboutY, boolean aboutZ) {
    this(law, aboutY, aboutZ, RIGID);
  }

  public Connection(ConnectionLaw law, boolean aboutY, boolean aboutZ, Compliances compliances) {
    this(law, aboutY, aboutZ, compliances, EndHinges.NONE, Optional.empty());
  }

  /** Makes a connection of hinges alone. */
  public Connection(EndHinges hinges, Optional<Law> spring) {
    this(ConnectionLaw.RELEASED, false, false, RIGID, hinges, spring);
  }

  /** The elastic deformation under a unit of each other end force (Shugyo 2001, Eq. 22). */
  public record Compliances(
      double axial, double shearY, double shearZ, double torsion, double warping) {}
}
