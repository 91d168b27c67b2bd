package org.pascaline.ui.admin;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Driver;
import org.pascaline.instruments.Setting;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.lab.equipment.DriverSettings;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Lab;

/** Adds or changes an entry of the register. The connection's fields follow its driver. */
final class InstrumentDialog {
  private final Lab lab;
  private final TextField name = Controls.line("Name", true);
  private final TextField serial = Controls.line("Serial number", false);
  private final ComboBox<Driver> driver = new ComboBox<>("Driver", Drivers.all());
  private final TextField address = Controls.line("Address", false);
  private final TextField identity = Controls.line("Identity", false);
  private final TextField limit = Controls.pressureLimit("Pressure limit");
  private final TextField certificate = Controls.line("Calibration certificate", false);
  private final DatePicker due = Controls.date("Due for calibration");
  private final TextField expanded = Controls.line("Expanded uncertainty", false);
  private final TextField unit = Controls.line("Its unit", false);
  private final TextField k = Controls.line("Coverage factor k", false);
  private final Checkbox inService = new Checkbox("In service", true);
  private final Div ports = new Div();
  private final Div connection = Html.div("fields");
  private final Map<String, HasValue<?, String>> settings = new LinkedHashMap<>();

  private InstrumentDialog(Lab lab) {
    this.lab = lab;
    driver.setItemLabelGenerator(Driver::title);
    driver.setClearButtonVisible(true);
    driver.setOverlayWidth("34rem");
    driver.setHelperText("None for a standard that is only named in runs from files.");
    driver.addValueChangeListener(change -> arrange());
    identity.setHelperText(
        "What a run expects it to answer. Empty: its answer must hold the serial number.");
    limit.setHelperText("No set point above it is planned or sent.");
    expanded.setHelperText("Empty unless its reading enters a result.");
    certificate.setHelperText("A dated calibration on its page takes the place of these fields.");
    k.setValue("2");
  }

  /** Opens the dialog for an entry, or for a new one. */
  static void open(
      Lab lab, @Nullable RegisteredInstrument entry, Consumer<RegisteredInstrument> saved) {
    InstrumentDialog form = new InstrumentDialog(lab);
    if (entry != null) {
      form.fill(entry);
    }
    Runnable save =
        () ->
            saved.accept(
                entry == null
                    ? lab.equipment().add(lab.actor(), form.data(), form.inService.getValue())
                    : lab.equipment()
                        .change(
                            lab.actor(),
                            entry.id(),
                            entry.revision(),
                            form.data(),
                            form.inService.getValue()));
    FormDialog dialog =
        new FormDialog(entry == null ? "Add an instrument" : entry.data().name(), form.fields());
    dialog.setWidth("50rem");
    dialog.confirm("Save", save).open();
  }

  private Div fields() {
    return new Div(
        Html.div("fields", name, serial, driver, limit),
        connection,
        Html.div("fields", certificate, due, expanded, unit, k),
        inService);
  }

  private void arrange() {
    connection.removeAll();
    settings.clear();
    Driver chosen = driver.getValue();
    if (chosen == null) {
      return;
    }
    if (!chosen.example().isEmpty()) {
      address.setHelperText("A VISA resource string, such as " + chosen.example());
      connection.add(
          new Div(address, Buttons.small("List the serial ports", this::listPorts), ports),
          identity);
    }
    for (Setting setting : chosen.settings()) {
      if (setting.choices().isEmpty()) {
        TextField field = Controls.line(setting.label(), false);
        field.setPlaceholder(setting.fallback());
        field.setHelperText(setting.help());
        settings.put(setting.name(), field);
        connection.add(field);
      } else {
        ComboBox<String> field = new ComboBox<>(setting.label(), setting.choices());
        field.setPlaceholder(setting.fallback());
        field.setHelperText(setting.help());
        field.setClearButtonVisible(true);
        settings.put(setting.name(), field);
        connection.add(field);
      }
    }
  }

  private void listPorts() {
    ports.removeAll();
    lab.equipment()
        .serialPorts(lab.actor())
        .forEach(
            port ->
                ports.add(
                    new Div(
                        Buttons.small(
                            port.address() + " (" + port.description() + ")",
                            () -> address.setValue(port.address())))));
    if (ports.getComponentCount() == 0) {
      ports.add(Html.note("The server has no serial port."));
    }
  }

  private void fill(RegisteredInstrument entry) {
    InstrumentData data = entry.data();
    name.setValue(data.name());
    serial.setValue(data.serial());
    driver.setValue(data.driver().isEmpty() ? null : Drivers.named(data.driver()));
    address.setValue(data.address());
    identity.setValue(data.knownIdentity());
    Controls.setPressureLimit(limit, data.pressureLimit());
    settings.forEach(
        (key, field) ->
            Optional.ofNullable(data.settings().values().get(key)).ifPresent(field::setValue));
    certificate.setValue(data.certificate());
    due.setValue(data.due());
    if (data.expanded() != 0) {
      expanded.setValue(Controls.text(data.expanded()));
      k.setValue(Controls.text(data.k()));
      unit.setValue(data.unit());
    }
    inService.setValue(entry.inService());
  }

  private InstrumentData data() {
    if (due.isInvalid()) {
      throw new Refusal("The due date cannot be read.");
    }
    boolean standard = !expanded.getValue().isBlank();
    boolean wired =
        driver.getOptionalValue().filter(chosen -> !chosen.example().isEmpty()).isPresent();
    Map<String, String> stated = new HashMap<>();
    settings.forEach(
        (key, field) -> field.getOptionalValue().ifPresent(value -> stated.put(key, value)));
    return new InstrumentData(
        name.getValue(),
        serial.getValue(),
        driver.getOptionalValue().map(Driver::id).orElse(""),
        wired ? address.getValue() : "",
        new DriverSettings(stated),
        wired ? identity.getValue() : "",
        Controls.pressureLimitOf(limit),
        certificate.getValue(),
        due.getValue(),
        standard ? Controls.number(expanded.getValue()) : 0,
        standard ? Controls.number(k.getValue()) : 0,
        unit.getValue());
  }
}
