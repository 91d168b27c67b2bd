package org.pascaline.lab.runs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.method.Ambient;

@Entity
@Table(name = "run")
class RunRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  int revision;
  String method;

  @Enumerated(EnumType.STRING)
  @JdbcTypeCode(SqlTypes.VARCHAR)
  Source source;

  @Enumerated(EnumType.STRING)
  @JdbcTypeCode(SqlTypes.VARCHAR)
  RunState state;

  String customer;
  String customerAddress;
  String customerContact = "";
  String device;
  String deviceSerial;
  @Nullable Double deviceLimit;
  @Nullable LocalDate measuredOn;
  String inputs;
  String measurements;
  String contributions = "[]";
  boolean simulated;

  @Column(name = "result_sha256")
  @Nullable String resultSha256;

  String evaluatedBy;
  String remark;
  String alarm = "";

  /** Where it was last on the bench. */
  String serverName = "";

  /** Another server ended it, and its own has not made the rig safe since. */
  boolean abandoned;

  @Nullable Long deviceId;
  @Nullable String ambient;
  String concessions = "[]";
  String statements = "{}";
  @Nullable Long amends;
  String amendedCertificate = "";
  String amendmentReason = "";
  Instant updatedAt;

  @ElementCollection
  @CollectionTable(name = "run_worker", joinColumns = @JoinColumn(name = "run_id"))
  @Column(name = "username")
  Set<String> workers = new HashSet<>();

  @ElementCollection
  @CollectionTable(name = "run_file", joinColumns = @JoinColumn(name = "run_id"))
  Set<RawFile> files = new HashSet<>();

  @ElementCollection
  @CollectionTable(name = "run_instrument", joinColumns = @JoinColumn(name = "run_id"))
  List<UsedInstrument> instruments = new ArrayList<>();

  @ElementCollection
  @CollectionTable(name = "run_source", joinColumns = @JoinColumn(name = "run_id"))
  @Column(name = "source_run")
  Set<Long> sources = new HashSet<>();

  @ElementCollection
  @CollectionTable(name = "run_mass_set", joinColumns = @JoinColumn(name = "run_id"))
  @Column(name = "calibration_id")
  Set<Long> massSets = new HashSet<>();

  Run run() {
    List<UsedInstrument> used =
        instruments.stream().sorted(Comparator.comparing(UsedInstrument::role)).toList();
    Map<String, Long> ids = new TreeMap<>();
    used.forEach(instrument -> ids.put(instrument.role(), instrument.instrumentId()));
    RunPlan plan =
        new RunPlan(
            method,
            source,
            customer,
            customerAddress,
            device,
            deviceSerial,
            deviceLimit,
            measuredOn,
            Json.parse(inputs),
            ids,
            deviceId,
            ambient == null ? null : Ambient.read(Json.parse(ambient)));
    return new Run(
        id == null ? 0 : id,
        revision,
        state,
        plan,
        used,
        Json.parse(measurements),
        Json.parse(contributions),
        files.stream().sorted(Comparator.comparing(RawFile::name)).toList(),
        Collections.unmodifiableSet(new TreeSet<>(workers)),
        simulated,
        resultSha256,
        evaluatedBy,
        remark,
        Concession.read(concessions),
        Statements.read(statements),
        amends == null ? null : new Amendment(amends, amendedCertificate, amendmentReason),
        customerContact);
  }

  /** A new run with the same plan, raw data and result. */
  RunRow copy() {
    RunRow copy = new RunRow();
    copy.method = method;
    copy.source = source;
    copy.state = state;
    copy.customer = customer;
    copy.customerAddress = customerAddress;
    copy.customerContact = customerContact;
    copy.device = device;
    copy.deviceSerial = deviceSerial;
    copy.deviceLimit = deviceLimit;
    copy.deviceId = deviceId;
    copy.measuredOn = measuredOn;
    copy.inputs = inputs;
    copy.measurements = measurements;
    copy.contributions = contributions;
    copy.simulated = simulated;
    copy.resultSha256 = resultSha256;
    copy.evaluatedBy = evaluatedBy;
    copy.ambient = ambient;
    copy.concessions = concessions;
    copy.statements = statements;
    copy.remark = "";
    copy.workers.addAll(workers);
    copy.files.addAll(files);
    copy.instruments.addAll(instruments);
    copy.sources.addAll(sources);
    copy.massSets.addAll(massSets);
    return copy;
  }

  void useInstruments(List<UsedInstrument> used) {
    instruments.clear();
    instruments.addAll(used);
  }

  /** A result never outlives a change to what it was computed from. */
  void dropResult() {
    resultSha256 = null;
    evaluatedBy = "";
    remark = "";
    state = Json.parse(measurements).isEmpty() ? RunState.PLANNED : RunState.ACQUIRED;
  }
}
