package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.lab.register.Device;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.PagedTable;

/** The register of customers' devices. */
@Route("devices")
@PageTitle("Devices · Pascaline")
public class DevicesView extends Div {
  @Inject
  DevicesView(Register register) {
    PagedTable<Device> list = list(register, null);
    setClassName("page");
    add(
        Html.heading(
            "Devices",
            "What customers bring for calibration",
            register.forEditors(
                register.importButton(list::refresh),
                Buttons.primary("Add a device", () -> DeviceDialog.add(register, null)))),
        list);
  }

  /** Those of one customer, or all. */
  static PagedTable<Device> list(Register register, @Nullable Long customer) {
    return new PagedTable<>(
        "Customer, device or serial number",
        "No device is registered. An operator adds them, or imports a spreadsheet.",
        (text, slice) -> register.devices().search(customer, text, slice),
        DevicesView::table);
  }

  private static Component table(List<Device> devices) {
    HtmlTable table =
        new HtmlTable(
            "", List.of("Device", "Serial number", "Customer", "Pressure limit", "Interval"));
    for (Device device : devices) {
      table.row(
          List.of(
              Links.device(device.id(), device.name()),
              device.serial(),
              Links.customer(device.customer()),
              PressureLimit.describe(device.pressureLimit()),
              device.interval()));
    }
    return table;
  }
}
