package org.piniontcl.tdbc.drivers;

import java.sql.Connection;

/**
 * A connection, and the claim on what gave it.
 *
 * @param release to be run once the connection is closed
 */
public record Link(Connection connection, Runnable release) {}
