package org.piniontcl.tdbc.drivers;

import java.util.Properties;

/**
 * What to connect to. A text is empty if the script did not give it.
 *
 * @param dataSource the name of a {@code DataSource} service, or a filter
 * @param driver a driver's class, or the name of a {@code DataSourceFactory} service, or a filter
 */
public record Target(String url, String dataSource, String driver, Properties properties) {}
