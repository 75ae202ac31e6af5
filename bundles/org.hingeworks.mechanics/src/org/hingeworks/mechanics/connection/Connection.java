package org.hingeworks.mechanics.connection;

/**
 * A connection as a model names it.
 *
 * @param aboutY whether it acts about the member's y axis; otherwise it is rigid there
 */
public record Connection(ConnectionLaw law, boolean aboutY, boolean aboutZ) {}
