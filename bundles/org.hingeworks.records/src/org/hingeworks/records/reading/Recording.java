package org.hingeworks.records.reading;

import java.util.List;
import org.hingeworks.records.GroundMotion;

/**
 * One channel of a file.
 *
 * @param channels the names of all that the file has
 */
public record Recording(String format, List<String> channels, GroundMotion motion) {}
