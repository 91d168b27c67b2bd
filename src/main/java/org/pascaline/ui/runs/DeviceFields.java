package org.pascaline.ui.runs;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Slice;
import org.pascaline.lab.register.Device;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.shell.Lab;

/** Whose device a plan is for: chosen from the register, or typed. */
final class DeviceFields extends Div {
  final ComboBox<Device> registered = new ComboBox<>("Device from the register");
  final TextField customer = Controls.line("Customer", true);
  final TextArea address = Controls.paragraph("Customer's address");
  final TextField device = Controls.line("Device", true);
  final TextField serial = Controls.line("Serial number", false);
  final TextField limit = Controls.pressureLimit("Pressure limit of the device");

  DeviceFields(Lab lab, @Nullable RunPlan start) {
    registered.setItems(
        query ->
            lab
                .devices()
                .search(
                    query.getFilter().orElse(""), new Slice(query.getOffset(), query.getLimit()))
                .stream());
    registered.setItemLabelGenerator(one -> one.title() + " · " + one.customer().name());
    registered.setClearButtonVisible(true);
    registered.setHelperText(
        "Optional. It fills in the fields below, and keeps the device's history.");
    registered.setClassName("whole");
    device.setPlaceholder("Maker and model");
    limit.setHelperText("Optional. No set point above it is planned or sent.");
    if (start != null) {
      Optional.ofNullable(start.deviceId()).map(lab.devices()::get).ifPresent(registered::setValue);
      show(
          start.customer(),
          start.customerAddress(),
          start.device(),
          start.deviceSerial(),
          start.deviceLimit());
    }
    lock();
    registered.addValueChangeListener(
        change -> {
          registered
              .getOptionalValue()
              .ifPresent(
                  one ->
                      show(
                          one.customer().name(),
                          one.customer().address(),
                          one.name(),
                          one.serial(),
                          one.pressureLimit()));
          lock();
        });
    setClassName("contents");
    add(registered, customer, device, address, serial, limit);
  }

  @Nullable Long id() {
    return registered.getOptionalValue().map(Device::id).orElse(null);
  }

  /** Marks the fields that must be filled in and are not, and returns their labels. */
  List<String> check() {
    List<TextField> needed = List.of(customer, device);
    needed.forEach(field -> field.setInvalid(field.getValue().isBlank()));
    return needed.stream().filter(TextField::isInvalid).map(TextField::getLabel).toList();
  }

  private void show(
      String owner, String place, String name, String number, @Nullable Double pascals) {
    customer.setValue(owner);
    address.setValue(place);
    device.setValue(name);
    serial.setValue(number);
    Controls.setPressureLimit(limit, pascals);
  }

  /** Another serial number would put the run into the wrong device's history. */
  private void lock() {
    serial.setReadOnly(!registered.isEmpty());
  }
}
