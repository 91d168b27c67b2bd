package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Plain;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.servers.Servers;

/** The changes of state that other features bring about, within their own transactions. */
@ApplicationScoped
@Transactional
public class RunTransitions {
  @Inject RunStore store;
  @Inject Staffing staffing;
  @Inject StoredTraffic storedTraffic;
  @Inject Equipment equipment;
  @Inject Servers servers;

  /** Leases the instruments, copies them as they stand today, and marks the run as running. */
  public Run begin(Actor actor, long id) {
    return begin(actor, Set.of(id)).get(0);
  }

  /**
   * The same for all the runs on a manifold, in the order of their numbers. The first holds the
   * leases.
   */
  public List<Run> begin(Actor actor, Set<Long> ids) {
    actor.require(Role.OPERATOR, "start a run");
    List<RunRow> rows = ids.stream().sorted().map(this::startable).toList();
    equipment.lease(
        rows.stream().flatMap(row -> row.run().plan().instruments().values().stream()).toList(),
        rows.get(0).id);
    String detail =
        rows.size() == 1
            ? ""
            : rows.stream()
                .map(row -> row.id.toString())
                .collect(Collectors.joining(", ", "On one manifold: runs ", ""));
    List<Run> started = rows.stream().map(row -> begin(actor, row, detail)).toList();
    Manifold.require(started);
    return started;
  }

  private RunRow startable(long id) {
    RunRow row = store.lock(id, null);
    if (row.state != RunState.PLANNED && !row.state.isStopped()) {
      throw row.state.forbids(id, "started");
    }
    if (row.source != Source.BENCH) {
      throw new Conflict("Run " + id + " takes its data from files, not from the bench.");
    }
    return row;
  }

  private Run begin(Actor actor, RunRow row, String detail) {
    Run before = row.run();
    row.useInstruments(staffing.fill(before.plan(), List.of(), null));
    Run now = row.run();
    now.requireSafeSetPoints();
    new Fitness(now).require();
    if (before.measurements().isEmpty()) {
      row.measuredOn = Time.today();
    } else {
      requireSameStandards(before, now);
    }
    row.workers.add(actor.username());
    row.state = RunState.RUNNING;
    row.serverName = servers.bench();
    row.remark = "";
    return store.save(
        row, actor.username(), before.state().isStopped() ? "resumed" : "started", detail);
  }

  private static void requireSameStandards(Run before, Run now) {
    for (int i = 0; i < now.instruments().size(); i++) {
      InstrumentData data = now.instruments().get(i).data();
      if (!data.isTheStandardOf(before.instruments().get(i).data())) {
        throw new Conflict(
            "The register's entry for "
                + data.name()
                + " has changed since the stored measurements. Plan the run again.");
      }
    }
  }

  /** Stores one measurement from the bench. */
  public void keep(long id, ObjectNode measurement, String fileName, byte[] bytes) {
    RunRow row = running(id);
    RawFile file = store.addFile(row, fileName, bytes);
    row.measurements = ((ArrayNode) Json.parse(row.measurements)).add(measurement).toString();
    store.save(row, AuditTrail.SERVER, "stored raw data", fileName + ", SHA-256 " + file.sha256());
  }

  /** Adds to a running run's traffic log. Even with no text it shows that the database answers. */
  public void log(long id, String traffic) {
    storedTraffic.append(id, Plain.storable(traffic));
  }

  /** The same for all the runs on a manifold, or for none of them. */
  public void log(List<Long> ids, String traffic) {
    ids.forEach(id -> log(id, traffic));
  }

  /** Whoever reads or works an instrument by hand has worked on the run. */
  public void attended(Actor actor, long id, String detail) {
    attended(actor, List.of(id), "answered", detail);
  }

  /** The same for several runs on a manifold, under that action of the audit trail. */
  public void attended(Actor actor, List<Long> ids, String action, String detail) {
    actor.require(Role.OPERATOR, "answer for an instrument");
    for (long id : new TreeSet<>(ids)) {
      RunRow row = running(id);
      row.workers.add(actor.username());
      store.save(row, actor.username(), action, detail);
    }
  }

  /**
   * Ends the acquisition, keeps its traffic log as a file, and frees the instruments.
   *
   * @param alarm why the safe state is not confirmed; empty if it is
   */
  public void end(long id, RunState outcome, String username, String remark, String alarm) {
    RunRow row = store.lock(id, null);
    if (row.state == RunState.RUNNING && servers.isHere(row.serverName)) {
      end(row, outcome, username, remark, alarm);
    }
  }

  /** Ends the run of a server that has died, unless that has come back meanwhile. */
  public void abandon(long id) {
    RunRow row = store.lock(id, null);
    if (row.state == RunState.RUNNING && !servers.isRunning(row.serverName)) {
      String cause = "The server " + row.serverName + " stopped answering during the run";
      row.abandoned = true;
      end(
          row,
          RunState.INTERRUPTED,
          AuditTrail.SERVER,
          cause + ". The safe state could not be confirmed.",
          cause + ", so the safe state is not confirmed.");
    }
  }

  /**
   * Records what this server found on the way to the safe state, if another has ended its run.
   *
   * @param alarm why the safe state is still not confirmed; empty if it is
   * @return the state that the run is in
   */
  public RunState reclaim(long id, String alarm) {
    RunRow row = store.lock(id, null);
    boolean news = row.abandoned || (!alarm.isEmpty() && !Plain.storable(alarm).equals(row.alarm));
    if (news && row.state == RunState.INTERRUPTED && servers.isHere(row.serverName)) {
      String finding =
          "The server is back. " + (alarm.isEmpty() ? "The rig is in its safe state." : alarm);
      row.abandoned = false;
      row.alarm = alarm;
      row.remark += "\n" + finding;
      store.save(
          row,
          AuditTrail.SERVER,
          alarm.isEmpty() ? "made the rig safe" : "could not make the rig safe",
          (finding + "\n" + keepTraffic(row)).strip());
    }
    return row.state;
  }

  private void end(RunRow row, RunState outcome, String username, String remark, String alarm) {
    equipment.release(row.id);
    row.state = outcome;
    row.remark = remark;
    row.alarm = alarm;
    if (outcome == RunState.PLANNED) {
      row.measuredOn = null;
    }
    String action =
        outcome == RunState.PLANNED ? "could not start" : outcome.label().toLowerCase(Locale.ROOT);
    store.save(row, username, action, (remark + "\n" + keepTraffic(row)).strip());
  }

  private String keepTraffic(RunRow row) {
    String name =
        "traffic-" + (1 + row.files.stream().filter(RawFile::isTrafficLog).count()) + ".log";
    Optional<RawFile> log = storedTraffic.toFile(row.id, name);
    log.ifPresent(row.files::add);
    return log.map(file -> name + ", SHA-256 " + file.sha256()).orElse("");
  }

  /** The runs whose alarm nobody has cleared, each with its text. */
  public Map<Long, String> alarms() {
    return RunRow.<RunRow>list("alarm > ''").stream()
        .collect(Collectors.toMap(row -> row.id, row -> row.alarm));
  }

  public void clearAlarm(Actor actor, long id, String note) {
    RunRow row = store.lock(id, null);
    if (row.state == RunState.RUNNING) {
      throw new Conflict("Run " + id + " is still being ended. Try again in a moment.");
    }
    if (row.alarm.isEmpty()) {
      throw new Conflict("Run " + id + " has no alarm.");
    }
    row.alarm = "";
    row.abandoned = false;
    row.remark += "\nMade safe by " + actor.name() + ": " + note;
    store.save(row, actor.username(), "cleared the alarm", note);
  }

  /** Locks a run for a step of its approval. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Run lock(long id, @Nullable Integer seen) {
    return store.lock(id, seen).run();
  }

  /** Takes a step of the approval. Whoever submits a run has worked on it. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Run advance(Actor actor, long id, RunState state, String detail) {
    RunRow row = store.lock(id, null);
    if (state == RunState.SUBMITTED) {
      row.workers.add(actor.username());
    }
    row.state = state;
    row.remark = state == RunState.RETURNED || state == RunState.SUPERSEDED ? detail : "";
    return store.save(row, actor.username(), state.label().toLowerCase(Locale.ROOT), detail);
  }

  private RunRow running(long id) {
    RunRow row = store.lock(id, null);
    if (row.state != RunState.RUNNING) {
      throw row.state.forbids(id, "given more data");
    }
    if (!servers.isHere(row.serverName)) {
      throw new Conflict("Run " + id + " has been resumed on the server " + row.serverName + ".");
    }
    return row;
  }
}
