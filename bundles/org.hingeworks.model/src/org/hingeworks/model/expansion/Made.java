package org.hingeworks.model.expansion;

import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Source;

/** A named object, with its name as its own file writes it, and the place of that name. */
public record Made(Category category, String name, Object object, Source source) {}
