package org.hingeworks.solver.structure;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Source;

/**
 * A node of the structure: one of the model's, or one inside a member.
 *
 * @param name such as "N[0, 2]", or "G[1]/2" for a member's second inner node
 */
public record Point(String name, Vector3 position, Source source) {}
