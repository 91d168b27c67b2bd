package org.pascaline.lab.traceability;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.runs.RunState;

/** Finds every run that depended on a standard, also through standards and stored results. */
@ApplicationScoped
@Transactional
public class Impacts {
  @Inject EntityManager database;
  @Inject Equipment equipment;
  @Inject Calibrations calibrations;

  /** A standard to follow, under one certificate or under any. */
  private record Lead(
      long instrument, @Nullable String certificate, List<Impact.Standard> through) {}

  /** Under any of its calibrations, and from before it had dated ones. */
  public Impact ofInstrument(long instrument) {
    return follow(new Lead(equipment.get(instrument).id(), null, List.of()));
  }

  /** Under that calibration's certificate, even where the run is older than its entry. */
  public Impact ofCalibration(long id) {
    Calibration calibration = calibrations.get(id);
    return follow(
        new Lead(calibration.instrumentId(), calibration.values().certificate(), List.of()));
  }

  private Impact follow(Lead start) {
    Map<Long, List<Calibration>> bySource =
        calibrations.fromOwnRuns().stream()
            .collect(Collectors.groupingBy(own -> requireNonNull(own.values().sourceRun())));
    Map<Long, Impact.Dependent> found = new LinkedHashMap<>();
    Deque<Lead> leads = new ArrayDeque<>(List.of(start));
    while (!leads.isEmpty()) {
      Lead lead = leads.remove();
      Deque<RunEntry> open = new ArrayDeque<>(users(lead));
      open.addAll(loaders(lead));
      while (!open.isEmpty()) {
        RunEntry run = open.remove();
        if (found.containsKey(run.run())) {
          continue;
        }
        open.addAll(takers(run.run()));
        List<Impact.Standard> calibrated =
            bySource.getOrDefault(run.run(), List.of()).stream()
                .map(this::standard)
                .distinct()
                .toList();
        found.put(run.run(), new Impact.Dependent(run, lead.through(), calibrated));
        for (Impact.Standard next : calibrated) {
          List<Impact.Standard> through =
              Stream.concat(lead.through().stream(), Stream.of(next)).toList();
          leads.add(new Lead(next.instrument(), next.certificate(), through));
        }
      }
    }
    return new Impact(List.copyOf(found.values()));
  }

  /** The runs that take one of its stored results. */
  private List<RunEntry> takers(long source) {
    return database
        .createQuery(
            RunEntry.SELECT
                + "join r.sources s where s = :source and r.state <> :planned order by r.id desc",
            RunEntry.class)
        .setParameter("source", source)
        .setParameter("planned", RunState.PLANNED)
        .getResultList();
  }

  /** The runs that take it as a mass set. */
  private List<RunEntry> loaders(Lead lead) {
    return runs(
        lead,
        "join r.massSets m join CalibrationRow k on k.id = m where k.instrumentId ="
            + " :instrument and r.state <> :planned and (:every = true or lower(k.certificate)"
            + " = lower(:certificate)) order by r.id desc");
  }

  private Impact.Standard standard(Calibration own) {
    String title = equipment.get(own.instrumentId()).data().title();
    return new Impact.Standard(own.instrumentId(), title, own.values().certificate());
  }

  /** Without a dated calibration, any instrument with an uncertainty counts but the device. */
  private List<RunEntry> users(Lead lead) {
    return runs(
        lead,
        "join r.instruments i where i.instrumentId = :instrument and r.state <> :planned"
            + " and (:every = true or lower(i.data.certificate) = lower(:certificate))"
            + " and (i.calibrationId is not null or (i.data.expanded > 0"
            + " and (i.data.serial = '' or i.data.serial <> r.deviceSerial)))"
            + " order by r.id desc");
  }

  private List<RunEntry> runs(Lead lead, String condition) {
    return database
        .createQuery(RunEntry.SELECT + condition, RunEntry.class)
        .setParameter("instrument", lead.instrument())
        .setParameter("planned", RunState.PLANNED)
        .setParameter("every", lead.certificate() == null)
        .setParameter("certificate", Objects.toString(lead.certificate(), ""))
        .getResultList();
  }
}
