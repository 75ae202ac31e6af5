package org.hingeworks.core.kinds;

/** An object of a model with its full name. A list of them takes selections. */
public record Named(String name, Object object) {}
