package org.hingeworks.mechanics.connection;

/**
 * A force on a section in the member's axes, in the order in which stations report them: the axial
 * force, positive in tension, two shears, the torque and two moments.
 */
public enum Action {
  N,
  VY,
  VZ,
  T,
  MY,
  MZ
}
