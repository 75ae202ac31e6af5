package org.hingeworks.solver.storeys;

import java.util.List;
import org.hingeworks.prepare.PreparedModel;

/**
 * A storey, with the floor at its top.
 *
 * @param foot the height at which it starts
 * @param top the height of the lowest part of its floor
 * @param floor the nodes whose mean is the floor's displacement
 * @param columns the columns and edges of walls that end at the floor, each from the floor or the
 *     support that it stands on. There may be none
 * @param below the nodes at its foot
 */
public record Storey(
    String name,
    double foot,
    double top,
    List<PreparedModel.Node> floor,
    List<Upright> columns,
    List<PreparedModel.Node> below) {}
