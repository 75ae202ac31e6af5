/** Turns a domain model into a prepared one: definitions, elements, joints, loads and masses. */
@NonNullByDefault
package org.hingeworks.prepare.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
