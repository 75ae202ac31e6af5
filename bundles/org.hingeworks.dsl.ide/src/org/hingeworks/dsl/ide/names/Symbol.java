package org.hingeworks.dsl.ide.names;

import java.nio.file.Path;
import org.hingeworks.core.kinds.Category;

/**
 * A name of a file. All the objects of a family, such as N[0] and N[1], share one.
 *
 * @param local where a loop's variable or a parameter inside braces is defined; otherwise -1
 */
public record Symbol(Path file, Category category, String name, int local) {}
