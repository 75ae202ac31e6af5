package org.hingeworks.prepare.steps;

import java.util.List;
import java.util.Map;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.model.expansion.Made;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Scope;
import org.hingeworks.prepare.PreparedModel;

/**
 * A prepared model with the steps on the way to it, for editors and viewers.
 *
 * @param structure the domain model that it was prepared from
 * @param passes for each statement, the scope of each time that it was reached
 * @param made for each name, what was prepared under it, such as a section with its fibres
 */
public record Inspection(
    PreparedModel model,
    StructuralModel structure,
    Map<Statement, List<Scope>> passes,
    List<Made> made) {}
