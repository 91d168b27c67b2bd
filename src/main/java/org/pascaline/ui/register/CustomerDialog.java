package org.pascaline.ui.register;

import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.register.Customer;
import org.pascaline.lab.register.CustomerData;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;

/** Adds or changes a customer. */
final class CustomerDialog {
  private CustomerDialog() {}

  static void open(Register register, @Nullable Customer customer, Consumer<Customer> saved) {
    TextField name = Controls.line("Name", true);
    TextArea address = Controls.paragraph("Address");
    TextArea contact = Controls.paragraph("Contact");
    address.setHelperText("As certificates print it.");
    if (customer != null) {
      name.setValue(customer.name());
      address.setValue(customer.address());
      contact.setValue(customer.contact());
    }
    Runnable save =
        () -> {
          CustomerData data =
              new CustomerData(name.getValue(), address.getValue(), contact.getValue());
          saved.accept(
              customer == null
                  ? register.customers().add(register.actor(), data)
                  : register
                      .customers()
                      .change(register.actor(), customer.id(), customer.revision(), data));
        };
    new FormDialog(
            customer == null ? "Add a customer" : customer.name(),
            Html.div("stack tight", name, address, contact))
        .confirm("Save", save)
        .open();
  }
}
