package org.pascaline.lab.runs;

import jakarta.inject.Inject;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.context.ApplicationScoped;

import jakarta.enterprise.event.TransactionPhase;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/**
 * Forces each change of a run to the disk before it is acknowledged. H2's commit only hands it to
 * the operating system, and a power failure could then give a certificate's number out twice.
 */
@ApplicationScoped
class Durability {
  private static final Logger LOG = Logger.getLogger(Durability.class);

  @Inject DataSource database;

  void force(@Observes(during = TransactionPhase.AFTER_SUCCESS) RunChanged change) {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      if (connection.getMetaData().getURL().startsWith("jdbc:h2:file:")) {
        statement.execute("checkpoint sync");
      }
    } catch (SQLException e) {
      LOG.errorf(e, "The change of run %d may not have reached the disk", change.id());
    }
  }
}
