package org.pascaline.ui.shell;

import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.pascaline.lab.Actor;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.acquisition.Alarms;
import org.pascaline.lab.acquisition.Watchers;
import org.pascaline.lab.approval.Approvals;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.register.Devices;
import org.pascaline.lab.runs.Concessions;
import org.pascaline.lab.runs.Evaluations;
import org.pascaline.lab.runs.Planning;
import org.pascaline.lab.runs.ReadingCorrections;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.StoredResults;
import org.pascaline.lab.runs.Templates;
import org.pascaline.lab.runs.Uploads;
import org.pascaline.lab.traces.Traces;

/** The services that pages share with their parts, and the person on whose behalf they act. */
@Singleton
public record Lab(
    Session session,
    Runs runs,
    Planning planning,
    Uploads uploads,
    Traces traces,
    Evaluations evaluations,
    ReadingCorrections corrections,
    Acquisitions acquisitions,
    Alarms alarms,
    Watchers watchers,
    Approvals approvals,
    Certificates certificates,
    Equipment equipment,
    Calibrations calibrations,
    Devices devices,
    Templates templates,
    StoredResults storedResults,
    Concessions concessions) {

  @Inject
  public Lab {}

  /** The released constructor. The container supplies the other services. */
  public Lab(
      Session session,
      Runs runs,
      Planning planning,
      Uploads uploads,
      Traces traces,
      Evaluations evaluations,
      Acquisitions acquisitions,
      Alarms alarms,
      Watchers watchers,
      Approvals approvals,
      Certificates certificates,
      Equipment equipment) {
    this(
        session,
        runs,
        planning,
        uploads,
        traces,
        evaluations,
        bean(ReadingCorrections.class),
        acquisitions,
        alarms,
        watchers,
        approvals,
        certificates,
        equipment,
        bean(Calibrations.class),
        bean(Devices.class),
        bean(Templates.class),
        bean(StoredResults.class),
        bean(Concessions.class));
  }

  private static <T> T bean(Class<T> type) {
    return CDI.current().select(type).get();
  }

  public Actor actor() {
    return session.actor();
  }
}
