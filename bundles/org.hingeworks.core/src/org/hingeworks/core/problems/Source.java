package org.hingeworks.core.problems;

/** Where something was written. Lines are only worked out when a message needs them. */
@FunctionalInterface
public interface Source {
  Location location();
}
