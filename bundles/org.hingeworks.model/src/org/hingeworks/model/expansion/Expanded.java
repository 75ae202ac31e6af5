package org.hingeworks.model.expansion;

import java.util.List;
import java.util.Map;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.values.Scope;

/**
 * A domain model, with the files and the steps that led to it.
 *
 * @param files the model's own file first, then its libraries, tables and other values of
 *     parameters
 * @param passes for each statement, the scope of each time that it was reached, if that was asked
 *     for
 * @param made what each name stands for: mostly an item of the domain model
 */
public record Expanded(
    StructuralModel structure,
    List<ModelFile> files,
    Map<Statement, List<Scope>> passes,
    List<Made> made) {}
