package org.hingeworks.results;

import java.util.List;

/**
 * The value of the largest magnitude that a column takes in an analysis, with its sign, in SI.
 *
 * @param row the words that name the row in which it occurs
 */
public record Peak(String field, Column column, double value, List<String> row, int step) {}
