package org.pascaline.lab.startup;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.accounts.Account;
import org.pascaline.lab.accounts.Accounts;
import org.pascaline.lab.accounts.FirstStart;
import org.pascaline.lab.acquisition.BenchSetUp;
import org.pascaline.lab.acquisition.Handling;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.equipment.DriverSettings;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.servers.Servers;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Method;
import org.pascaline.method.Procedure;
import org.pascaline.method.SimulatedRig;
import org.pascaline.methods.Methods;

/** The demonstration laboratory: an account for each role, the simulated benches, example runs. */
@ApplicationScoped
public class Demo {
  /** The password of every demo account. */
  public static final String PASSWORD = "pascaline-demo";

  /** Each example run lengthens the first start. */
  private static final int METHODS_TO_REVIEW = 2;

  @Inject FirstStart firstStart;
  @Inject Servers servers;
  @Inject Accounts accounts;
  @Inject Equipment equipment;
  @Inject DemoRuns examples;
  @Inject DemoRegister exampleRegister;

  /** By the name of their method. */
  private final Map<String, SimulatedRig> rigs = new ConcurrentHashMap<>();

  /** Demo accounts are named for their roles. */
  public static String username(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  static Actor actor(Role role) {
    return new Actor(username(role), "Demo " + username(role), Set.of(role));
  }

  /** Real instruments may be added to a demo, and must then be made safe like any others. */
  static boolean usedOnlySimulators(Run run) {
    return run.instruments().stream()
        .allMatch(used -> used.data().serial().startsWith(SimulatedRig.SERIAL_PREFIX));
  }

  void start() {
    boolean fresh = firstStart.isPending();
    if (fresh) {
      found();
    }
    for (Method method : Methods.all()) {
      Map<String, Long> bench =
          method.procedure().map(procedure -> simulate(method, procedure)).orElse(Map.of());
      if (fresh) {
        examples.add(
            method,
            bench,
            bench.isEmpty() ? Json.object() : requireNonNull(rigs.get(method.name())).examplePlan(),
            Methods.all().indexOf(method) < METHODS_TO_REVIEW);
      }
    }
    if (fresh) {
      exampleRegister.fill();
    }
  }

  void setUp(@Observes BenchSetUp event) {
    Optional.ofNullable(rigs.get(event.method().name())).ifPresent(rig -> rig.setUp(event.plan()));
  }

  void handle(@Observes Handling event) {
    Optional.ofNullable(rigs.get(event.method().name()))
        .ifPresent(rig -> rig.byHand(event.what(), event.value()));
  }

  @PreDestroy
  void stop() {
    rigs.values().forEach(SimulatedRig::close);
  }

  @Transactional
  void found() {
    Actor administrator = actor(Role.ADMINISTRATOR);
    firstStart.complete(
        firstStart.code(),
        new Laboratory("Pascaline Demonstration Laboratory", "Simulated benches only", true),
        administrator.username(),
        administrator.name(),
        PASSWORD);
    for (Role role : List.of(Role.OPERATOR, Role.REVIEWER, Role.AUDITOR)) {
      Account account = new Account(username(role), actor(role).name(), Set.of(role), true);
      accounts.create(administrator, account, PASSWORD);
    }
  }

  /** Starts a rig and returns the id of the instrument for each of its roles. */
  private Map<String, Long> simulate(Method method, Procedure procedure) {
    SimulatedRig rig = procedure.simulate(new SecureRandom().nextLong());
    rigs.put(method.name(), rig);
    Map<String, Long> bench = new HashMap<>();
    rig.devices().forEach(device -> bench.put(device.role(), register(device)));
    // The others are spares, which a plan may choose.
    bench.keySet().retainAll(procedure.roles().stream().map(InstrumentRole::name).toList());
    return bench;
  }

  /** The simulators get new ports at every start. */
  private long register(SimulatedRig.Device device) {
    Actor server = new Actor(AuditTrail.SERVER, "", Set.of(Role.ADMINISTRATOR));
    boolean standard = device.expanded() > 0;
    List<RegisteredInstrument> alike =
        equipment.list().stream()
            .filter(entry -> entry.data().serial().equals(device.serial()))
            .toList();
    Optional<RegisteredInstrument> known =
        alike.stream().filter(entry -> servers.isHere(entry.server())).findFirst();
    // Each server simulates its own rigs. The names tell a further server's from the first one's.
    boolean further =
        alike.stream()
            .anyMatch(
                entry -> entry.id() < known.map(RegisteredInstrument::id).orElse(Long.MAX_VALUE));
    InstrumentData data =
        new InstrumentData(
            further ? device.name() + " (" + servers.name() + ")" : device.name(),
            device.serial(),
            device.driver(),
            device.address(),
            new DriverSettings(device.settings()),
            "",
            known.map(entry -> entry.data().pressureLimit()).orElse(null),
            standard ? "DEMO-" + device.serial() : "",
            standard ? Time.today().plusYears(1) : null,
            device.expanded(),
            2,
            device.unit());
    return known
        .map(entry -> equipment.change(server, entry.id(), null, data, entry.inService()))
        .orElseGet(() -> equipment.add(server, data, true))
        .id();
  }
}
