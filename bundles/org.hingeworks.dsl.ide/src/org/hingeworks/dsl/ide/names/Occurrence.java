package org.hingeworks.dsl.ide.names;

import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.problems.Location;

/** One place where a name is written, without its prefix and indices. */
public record Occurrence(Symbol symbol, Location place, boolean defines, EObject object) {}
