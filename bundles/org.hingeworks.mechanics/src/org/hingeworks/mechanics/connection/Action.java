package org.hingeworks.mechanics.connection;

/** A force on a section, in the order in which stations report them. */
public enum Action {
  N,
  VY,
  VZ,
  T,
  MY,
  MZ
}
