package org.pascaline.lab.startup;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.settings.Seals;
import org.pascaline.lab.settings.Settings;
import org.pascaline.metrology.Refusal;

/** Prepares the laboratory before the first request. */
@ApplicationScoped
class Startup {
  @Inject Settings settings;
  @Inject Seals seals;
  @Inject Demo demo;
  @Inject Acquisitions acquisitions;

  @Inject
  @ConfigProperty(name = "pascaline.demo")
  boolean demoWanted;

  void start(@Observes StartupEvent event) {
    // The command line refuses this sooner and more politely, but knows only the folder.
    if (settings.find().filter(laboratory -> laboratory.demo() != demoWanted).isPresent()) {
      throw new Refusal("The demo and a real laboratory cannot share a database.");
    }
    if (settings.find().isPresent()) {
      seals.open();
    }
    acquisitions.recover(run -> demoWanted && Demo.usedOnlySimulators(run));
    if (demoWanted) {
      demo.start();
    }
  }
}
