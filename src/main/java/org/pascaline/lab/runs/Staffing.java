package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/**
 * Puts instruments of the register into the roles of a plan, and refuses those that cannot serve.
 */
@ApplicationScoped
class Staffing {
  @Inject Equipment equipment;
  @Inject Calibrations calibrations;

  /**
   * Copies the chosen instruments from the register, each with its calibration on the day.
   *
   * @param kept earlier copies, which stay as they are where the choice is the same
   * @param measuredOn null until the bench has run
   */
  List<UsedInstrument> fill(
      RunPlan plan, List<UsedInstrument> kept, @Nullable LocalDate measuredOn) {
    List<InstrumentRole<?>> roles = plan.source().roles(Methods.named(plan.method()));
    List<String> names = roles.stream().map(InstrumentRole::name).toList();
    for (String name : plan.instruments().keySet()) {
      if (!names.contains(name)) {
        throw new Refusal(
                "Unknown role " + Spelling.quote(name) + ". " + Spelling.hint(name, names))
            .at("instruments");
      }
    }
    LocalDate day = measuredOn == null ? Time.today() : measuredOn;
    List<UsedInstrument> used = new ArrayList<>();
    for (InstrumentRole<?> role : roles) {
      Long id = plan.instruments().get(role.name());
      if (id == null && plan.needs(role)) {
        throw new Refusal("No instrument is chosen for the role \"" + role.label() + "\".");
      }
      if (id != null) {
        Optional<UsedInstrument> earlier =
            kept.stream()
                .filter(
                    old ->
                        measuredOn != null
                            && old.role().equals(role.name())
                            && old.instrumentId() == id)
                .findFirst();
        try {
          used.add(checked(plan, role, current(plan, role, id, earlier, day)));
        } catch (Refusal refusal) {
          throw refusal.at(role.label());
        }
      }
    }
    if (used.stream().map(UsedInstrument::instrumentId).distinct().count() < used.size()) {
      throw new Refusal("One instrument cannot fill two roles.");
    }
    return used;
  }

  /** The day of uploaded data can be corrected, and another calibration is in force then. */
  private UsedInstrument current(
      RunPlan plan,
      InstrumentRole<?> role,
      long id,
      Optional<UsedInstrument> earlier,
      LocalDate day) {
    if (earlier.isPresent() && (plan.source() == Source.BENCH || calibrations.of(id).isEmpty())) {
      return earlier.get();
    }
    RegisteredInstrument instrument = equipment.get(id);
    InstrumentData data = instrument.data();
    if (!instrument.inService() && earlier.isEmpty()) {
      throw new Refusal(data.name() + " is out of service.");
    }
    if (!(plan.source() == Source.BENCH
        ? instrument.canServe(role)
        : instrument.canStandFor(role))) {
      throw new Refusal(data.name() + " cannot fill this role.");
    }
    Calibration calibration =
        plan.takesAsStandard(role) ? calibrations.inForce(id, day).orElse(null) : null;
    if (calibration == null) {
      return new UsedInstrument(role.name(), id, data);
    }
    if (calibration.outOfToleranceOn() != null) {
      throw new Refusal(
          data.name()
              + " was found out of tolerance, so "
              + calibration.values().certificate()
              + " no longer holds: "
              + calibration.finding());
    }
    return new UsedInstrument(
        role.name(),
        id,
        calibration.appliedTo(data),
        calibration.id(),
        calibration.curveOn(day).json().toString());
  }

  private static UsedInstrument checked(RunPlan plan, InstrumentRole<?> role, UsedInstrument used) {
    Parameter error = role.error();
    if (error != null && plan.takesAsStandard(role)) {
      String name = used.data().name();
      if (used.data().expanded() == 0) {
        throw new Refusal(
            "The register gives no uncertainty for " + name + " on the day of the run.");
      }
      error.kind().read(used.error(), "", "Its calibration", "the uncertainty of " + name);
    }
    return used;
  }
}
