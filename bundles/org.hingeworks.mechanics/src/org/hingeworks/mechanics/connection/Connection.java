package org.hingeworks.mechanics.connection;

/**
 * A connection as a model names it.
 *
 * @param aboutY whether its law acts about the member's y axis; otherwise it is rigid there
 */
public record Connection(
    ConnectionLaw law, boolean aboutY, boolean aboutZ, Compliances compliances) {
  /** Makes a connection that is rigid under all forces but bending. */
  public Connection(ConnectionLaw law, boolean aboutY, boolean aboutZ) {
    this(law, aboutY, aboutZ, new Compliances(0, 0, 0, 0, 0));
  }

  /** The elastic deformation under a unit of each other end force (Shugyo 2001, Eq. 22). */
  public record Compliances(
      double axial, double shearY, double shearZ, double torsion, double warping) {}
}
