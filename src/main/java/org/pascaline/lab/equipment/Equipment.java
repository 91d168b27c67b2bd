package org.pascaline.lab.equipment;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.transport.SerialPorts;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.audit.Changes;
import org.pascaline.lab.servers.Servers;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** The register of instruments. Everyone reads it; only an administrator changes it. */
@ApplicationScoped
@Transactional
public class Equipment {
  /** A serial port, or the computer itself: another one on each server. */
  private static final Pattern LOCAL_ADDRESS =
      Pattern.compile("(?i)^ASRL|::(127\\.|localhost[:,]|\\[::1])");

  @Inject AuditTrail audit;
  @Inject Servers servers;

  public List<RegisteredInstrument> list() {
    return InstrumentRow.<InstrumentRow>list("order by data.name, id").stream()
        .map(InstrumentRow::entry)
        .toList();
  }

  /** Those that have the text in their name, serial number, address or a certificate number. */
  public List<RegisteredInstrument> search(String text, Slice slice) {
    return slice
        .of(
            InstrumentRow.<InstrumentRow>find(
                "from InstrumentRow i where lower(concat(i.data.name, ' ', i.data.serial, ' ',"
                    + " i.data.address, ' ', i.data.certificate)) like ?1 escape '!' or exists"
                    + " (from CalibrationRow c where c.instrumentId = i.id and lower(c.certificate)"
                    + " like ?1 escape '!') order by i.data.name, i.id",
                Slice.containing(text)))
        .stream()
        .map(InstrumentRow::entry)
        .toList();
  }

  public RegisteredInstrument get(long id) {
    return row(id, LockModeType.NONE).entry();
  }

  public RegisteredInstrument add(Actor actor, InstrumentData data, boolean inService) {
    actor.require(Role.ADMINISTRATOR, "add an instrument");
    InstrumentRow row = new InstrumentRow();
    row.revision = 1;
    enter(row, data);
    row.inService = inService;
    row.persist();
    audit.record(actor.username(), "added", subject(row), Changes.between(Map.of(), row.facts()));
    return row.entry();
  }

  /**
   * Changes an entry. Runs that have used the instrument keep their copy.
   *
   * @param seen the revision that the person was looking at, if known
   */
  public RegisteredInstrument change(
      Actor actor, long id, @Nullable Integer seen, InstrumentData data, boolean inService) {
    actor.require(Role.ADMINISTRATOR, "change an instrument");
    InstrumentRow row = free(id);
    if (seen != null && seen != row.revision) {
      throw new Conflict("Someone else has changed this instrument. Open it again.");
    }
    Map<String, String> before = row.facts();
    enter(row, data);
    row.inService = inService;
    row.revision++;
    audit.record(actor.username(), "changed", subject(row), Changes.between(before, row.facts()));
    return row.entry();
  }

  /** Gives an instrument to another server, whose bench it is now connected to. */
  public RegisteredInstrument move(Actor actor, long id, String server) {
    actor.require(Role.ADMINISTRATOR, "move an instrument");
    InstrumentRow row = free(id);
    if (row.data.address().isEmpty()) {
      throw new Refusal(row.data.name() + " has no address, so every server can use it.");
    }
    List<String> names = servers.list().stream().map(Servers.BenchServer::name).toList();
    if (!names.contains(server)) {
      throw new Refusal(
          "Unknown server " + Spelling.quote(server) + ". " + Spelling.hint(server, names));
    }
    if (servers.isShared() && !server.equals(row.serverName)) {
      Map<String, String> before = row.facts();
      row.serverName = server;
      row.revision++;
      audit.record(actor.username(), "changed", subject(row), Changes.between(before, row.facts()));
    }
    return row.entry();
  }

  /** The one server that has these instruments; empty if any can use them. Refuses a mixture. */
  public String serverOf(Collection<Long> ids) {
    Map<String, String> examples = new TreeMap<>();
    new TreeSet<>(ids)
        .stream()
            .map(this::get)
            .forEach(
                entry ->
                    examples.putIfAbsent(
                        entry.server(), entry.data().name() + " is on " + entry.server()));
    examples.remove("");
    if (examples.size() > 1) {
      throw new Conflict(
          "A run needs all its instruments on one server, but "
              + String.join(", and ", examples.values())
              + ".");
    }
    return examples.keySet().stream().findFirst().orElse("");
  }

  /** The server's serial ports. */
  public List<SerialPorts.Port> serialPorts(Actor actor) {
    actor.require(Role.ADMINISTRATOR, "list the serial ports");
    return SerialPorts.list();
  }

  /** An entry that no run is using; refuses any other. */
  public RegisteredInstrument requireFree(long id) {
    InstrumentRow row = free(id);
    requireHere(row);
    requireNoTwinInUse(row, null);
    return row.entry();
  }

  /** Reserves the instruments for a run, all or none. */
  @Transactional(Transactional.TxType.MANDATORY)
  public void lease(Collection<Long> ids, long run) {
    // One order of locking for everyone.
    new TreeSet<>(ids)
        .forEach(
            id -> {
              InstrumentRow row = free(id);
              requireHere(row);
              requireNoTwinInUse(row, run);
              row.leasedTo = run;
            });
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public void release(long run) {
    InstrumentRow.<InstrumentRow>find("leasedTo = ?1 order by id", run)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .list()
        .forEach(row -> row.leasedTo = null);
  }

  /** An instrument belongs to the server on which it is first given an address. */
  private void enter(InstrumentRow row, InstrumentData data) {
    row.data = data.checked();
    if (row.data.address().isEmpty()) {
      row.serverName = "";
    } else if (row.serverName.isEmpty()) {
      row.serverName = servers.bench();
    }
  }

  private void requireHere(InstrumentRow row) {
    if (!servers.isHere(row.serverName)) {
      throw new Conflict(row.data.name() + " is on the server " + row.serverName + ".");
    }
  }

  /** Two entries with one address are one instrument, as are two coils of one module. */
  private static void requireNoTwinInUse(InstrumentRow row, @Nullable Long own) {
    for (InstrumentRow twin :
        InstrumentRow.<InstrumentRow>list(
            "leasedTo is not null and data.address <> '' and lower(data.address) = lower(?1)",
            row.data.address())) {
      boolean apart =
          !twin.serverName.equals(row.serverName)
              && LOCAL_ADDRESS.matcher(row.data.address()).find();
      if (!apart && !Objects.equals(twin.leasedTo, own)) {
        throw new Conflict(
            row.data.name()
                + " has the address of "
                + twin.data.name()
                + ", which is in use by run "
                + twin.leasedTo
                + ".");
      }
    }
  }

  private static InstrumentRow free(long id) {
    InstrumentRow row = row(id, LockModeType.PESSIMISTIC_WRITE);
    if (row.leasedTo != null) {
      throw new Conflict(row.data.name() + " is in use by run " + row.leasedTo + ".");
    }
    return row;
  }

  private static InstrumentRow row(long id, LockModeType lock) {
    return InstrumentRow.<InstrumentRow>findByIdOptional(id, lock)
        .orElseThrow(() -> new Missing("There is no instrument " + id + "."));
  }

  private static String subject(InstrumentRow row) {
    return "instrument " + row.id;
  }
}
