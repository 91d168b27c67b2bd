package org.pascaline.ui.register;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.pascaline.lab.register.Customer;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;

/** One customer and their devices. */
@Route("customers/:id([0-9]{1,18})")
@PageTitle("Customer · Pascaline")
public class CustomerView extends Div implements BeforeEnterObserver {
  private final Register register;

  @Inject
  CustomerView(Register register) {
    this.register = register;
    setClassName("page");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show(register.customers().get(event.getRouteParameters().getLong("id").orElseThrow()));
  }

  private void show(Customer customer) {
    Runnable edit =
        () -> CustomerDialog.open(register, register.customers().get(customer.id()), this::show);
    removeAll();
    add(
        Html.heading(
            customer.name(),
            "Customer",
            register.forEditors(
                Buttons.plain("Edit", edit),
                Buttons.primary("Add a device", () -> DeviceDialog.add(register, customer)))),
        Html.card("In the register", Html.facts(customer.data().facts())),
        DevicesView.list(register, customer.id()),
        ChangesCard.of(register.customers().history(customer)));
  }
}
