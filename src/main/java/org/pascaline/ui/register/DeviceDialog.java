package org.pascaline.ui.register;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Slice;
import org.pascaline.lab.register.Customer;
import org.pascaline.lab.register.Device;
import org.pascaline.lab.register.DeviceData;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;

/** Adds or changes a device. */
final class DeviceDialog {
  private final ComboBox<Customer> customer = new ComboBox<>("Customer");
  private final TextField name = Controls.line("Name or model", true);
  private final TextField serial = Controls.line("Serial number", true);
  private final TextField limit = Controls.pressureLimit("Pressure limit");
  private final TextField interval = Controls.line("Interval in months", false);
  private final TextArea note = Controls.paragraph("Note");

  private DeviceDialog(Register register, @Nullable Customer owner) {

    customer.setRequiredIndicatorVisible(true);
    customer.setItemLabelGenerator(Customer::name);
    customer.setItems(
        query ->
            register
                .customers()
                .search(
                    query.getFilter().orElse(""), new Slice(query.getOffset(), query.getLimit()))
                .stream());
    customer.setValue(owner);
    customer.setHelperComponent(
        Buttons.small(
            "New customer", () -> CustomerDialog.open(register, null, customer::setValue)));
    limit.setHelperText("No set point above it is planned.");
    interval.setHelperText("Empty: it never falls due.");
  }

  /** For a new device, whose page then opens. */
  static void add(Register register, @Nullable Customer owner) {
    DeviceDialog form = new DeviceDialog(register, owner);
    form.open(
        "Add a device",
        () -> {
          Device added = register.devices().add(register.actor(), form.data());
          UI.getCurrent().navigate("devices/" + added.id());
        });
  }

  static void change(Register register, Device device, Runnable saved) {
    DeviceDialog form = new DeviceDialog(register, device.customer());
    form.name.setValue(device.name());
    form.serial.setValue(device.serial());
    Controls.setPressureLimit(form.limit, device.pressureLimit());
    form.interval.setValue(Objects.toString(device.intervalMonths(), ""));
    form.note.setValue(device.note());
    form.open(
        device.title(),
        () -> {
          register.devices().change(register.actor(), device.id(), device.revision(), form.data());
          saved.run();
        });
  }

  private void open(String title, Runnable save) {
    new FormDialog(
            title,
            Html.div(
                "stack tight", customer, Html.div("fields", name, serial, limit, interval), note))
        .confirm("Save", save)
        .open();
  }

  private DeviceData data() {
    return new DeviceData(
        customer.getOptionalValue().orElseThrow(() -> new Refusal("Choose a customer.")).id(),
        name.getValue(),
        serial.getValue(),
        Controls.pressureLimitOf(limit),
        interval.getValue().isBlank() ? null : DeviceData.months(Entries.number(interval)),
        note.getValue());
  }
}
