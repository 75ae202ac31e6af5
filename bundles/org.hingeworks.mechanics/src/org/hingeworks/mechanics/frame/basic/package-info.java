/**
 * The basic system of a frame element: its components, its rigidities, and its place in a member.
 */
@NonNullByDefault
package org.hingeworks.mechanics.frame.basic;

import org.eclipse.jdt.annotation.NonNullByDefault;
