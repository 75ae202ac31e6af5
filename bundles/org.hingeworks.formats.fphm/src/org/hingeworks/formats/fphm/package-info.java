/**
 * Input decks and output files of Shugyo's FPHM and FPHM-D programs, after their manual of 2024.
 */
@NonNullByDefault
package org.hingeworks.formats.fphm;

import org.eclipse.jdt.annotation.NonNullByDefault;
