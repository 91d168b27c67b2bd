package org.pascaline.lab.database;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.Duration;
import java.util.Properties;
import java.util.logging.Logger;

/** Connects the pool to the chosen database, because Quarkus fixes its driver at build time. */
public final class ChosenDriver implements Driver {
  /** As long as a transaction may take. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  @Override
  public Connection connect(String url, Properties unused) throws SQLException {
    return Chosen.open(PATIENCE);
  }

  @Override
  public boolean acceptsURL(String url) {
    return url.equals("jdbc:pascaline:chosen");
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties unused) {
    return new DriverPropertyInfo[0];
  }

  @Override
  public int getMajorVersion() {
    return 1;
  }

  @Override
  public int getMinorVersion() {
    return 0;
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException();
  }
}
