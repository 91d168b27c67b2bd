package org.pascaline.lab.backup;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.audit.AuditTrail;

/** The running server's end of the {@link Line}. It makes one backup at a time. */
@ApplicationScoped
class BackupService {
  private static final Logger LOG = Logger.getLogger(BackupService.class);

  @Inject DataSource database;
  @Inject AuditTrail audit;

  @Inject
  @ConfigProperty(name = "pascaline.data")
  String data;

  private @Nullable ServerSocketChannel socket;

  void start(@Observes StartupEvent event) {
    try {
      ServerSocketChannel listening = Line.listen(folder());
      socket = listening;
      // Never interrupted, because that would close H2's file.
      Thread thread = new Thread(() -> serve(listening), "backup");
      thread.setDaemon(true);
      thread.start();
    } catch (IOException | UnsupportedOperationException e) {
      LOG.warnf("The embedded database can be backed up only while the server is stopped: %s", e);
    }
  }

  void stop(@Observes ShutdownEvent event) throws IOException {
    if (socket != null) {
      socket.close();
      Line.remove(folder());
    }
  }

  private void serve(ServerSocketChannel listening) {
    while (listening.isOpen()) {
      try (Line line = new Line(listening.accept())) {
        String place = line.send(this::write);
        audit.record(AuditTrail.SERVER, "backed up", "laboratory", "To " + place);
        LOG.infof("Backed up to %s", place);
      } catch (IOException | RuntimeException e) {
        if (listening.isOpen()) {
          LOG.warnf("A backup was not completed: %s", e);
        }
      }
    }
  }

  private void write(OutputStream out) throws IOException {
    try (Connection connection = database.getConnection()) {
      Snapshot.write(connection, folder(), out);
    } catch (SQLException e) {
      throw Backups.failure("The server cannot read its database", e);
    }
  }

  private DataFolder folder() {
    return DataFolder.of(Path.of(data), false);
  }
}
