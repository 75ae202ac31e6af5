package org.hingeworks.records;

import java.util.List;

/**
 * One channel of a file.
 *
 * @param channels the names of all that the file has
 */
public record Recording(String format, List<String> channels, GroundMotion motion) {}
