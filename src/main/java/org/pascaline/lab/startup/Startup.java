package org.pascaline.lab.startup;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.pascaline.lab.Plain;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.servers.Servers;
import org.pascaline.lab.settings.Seals;
import org.pascaline.lab.settings.Settings;
import org.pascaline.method.Release;
import org.pascaline.metrology.Refusal;

/** Prepares the laboratory before the first request. */
@ApplicationScoped
class Startup {
  private static final Logger LOG = Logger.getLogger(Startup.class);

  /** After the bench has stopped. */
  private static final int LAST = 3000;

  @Inject Servers servers;
  @Inject Settings settings;
  @Inject Seals seals;
  @Inject Demo demo;
  @Inject Acquisitions acquisitions;

  @Inject
  @ConfigProperty(name = "pascaline.demo")
  boolean demoWanted;

  private volatile boolean stopped;

  void start(@Observes StartupEvent event) {
    // The command line refuses this sooner and more politely, but knows only the folder.
    if (settings.find().filter(laboratory -> laboratory.demo() != demoWanted).isPresent()) {
      throw new Refusal("The demo and a real laboratory cannot share a database.");
    }
    servers.join();
    LOG.infof(
        "%s starts as the server %s, on %s",
        Release.NAME, servers.name(), Plain.line(Chosen.database().description()));
    if (settings.find().isPresent()) {
      seals.open();
    } else if (servers.isShared() && !demoWanted) {
      openSealOnceFounded();
    }
    acquisitions.recover(run -> demoWanted && Demo.usedOnlySimulators(run));
    if (demoWanted) {
      demo.start();
    }
  }

  void stop(@Observes @Priority(LAST) ShutdownEvent event) {
    stopped = true;
    if (!servers.name().isEmpty()) {
      LOG.infof(
          "%s stops as the server %s, on %s",
          Release.NAME, servers.name(), Plain.line(Chosen.database().description()));
    }
  }

  /** Another server may found the laboratory, and this one's seal must enter the trail too. */
  private void openSealOnceFounded() {
    CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS)
        .execute(
            () -> {
              try {
                if (stopped) {
                  return;
                }
                if (settings.find().isPresent()) {
                  seals.open();
                  return;
                }
              } catch (RuntimeException e) {
                LOG.debug("The database is away", e);
              }
              openSealOnceFounded();
            });
  }
}
