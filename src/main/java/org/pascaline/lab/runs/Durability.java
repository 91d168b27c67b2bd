package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.database.Sql;

/**
 * Forces each change of a run to the disk before it is acknowledged. H2's commit only hands it to
 * the operating system, and a power failure could then give a certificate's number out twice.
 */
@ApplicationScoped
class Durability {
  private static final Logger LOG = Logger.getLogger(Durability.class);

  @Inject DataSource database;
  @Inject Event<Saved> saves;

  record Saved(long run) {}

  void forceAtCommit(long run) {
    if (!Chosen.isShared()) {
      saves.fire(new Saved(run));
    }
  }

  void force(@Observes(during = TransactionPhase.AFTER_SUCCESS) Saved saved) {
    try (Connection connection = database.getConnection()) {
      Sql.execute(connection, "checkpoint sync");
    } catch (SQLException e) {
      LOG.errorf(e, "The change of run %d may not have reached the disk", saved.run());
    }
  }
}
