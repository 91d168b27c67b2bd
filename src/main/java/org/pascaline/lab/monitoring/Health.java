package org.pascaline.lab.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Whether the server can do its work. */
@ApplicationScoped
public class Health {
  private static final int SECONDS = 2;

  @Inject DataSource database;

  public boolean isReady() {
    try (Connection connection = database.getConnection()) {
      return connection.isValid(SECONDS);
    } catch (SQLException unreachable) {
      return false;
    }
  }
}
