package org.pascaline.lab.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.pascaline.lab.servers.Contact;

/** Whether the server can do its work. */
@ApplicationScoped
public class Health {
  private static final int SECONDS = 2;

  @Inject DataSource database;

  private volatile boolean lost;

  void contact(@Observes Contact contact) {
    lost = !contact.made();
  }

  public boolean isReady() {
    // Behind a cut cable, the pool would take minutes to find that out.
    if (lost) {
      return false;
    }
    try (Connection connection = database.getConnection()) {
      return connection.isValid(SECONDS);
    } catch (SQLException unreachable) {
      return false;
    }
  }
}
