package org.hingeworks.solver.storeys;

import java.util.List;
import java.util.TreeSet;

/**
 * A floor or a roof, which may be uneven.
 *
 * @param levels the heights of its parts
 * @param columns the lines that end at it
 */
record Floor(String name, TreeSet<Double> levels, List<Upright> columns) {}
