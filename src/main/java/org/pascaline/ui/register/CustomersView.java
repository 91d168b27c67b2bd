package org.pascaline.ui.register;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.pascaline.lab.register.Customer;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.PagedTable;

/** The register of customers. */
@Route("customers")
@PageTitle("Customers · Pascaline")
public class CustomersView extends Div {
  @Inject
  CustomersView(Register register) {
    Button add =
        Buttons.primary(
            "Add a customer",
            () ->
                CustomerDialog.open(
                    register, null, saved -> UI.getCurrent().navigate("customers/" + saved.id())));
    PagedTable<Customer> list =
        new PagedTable<>(
            "Name, address or contact",
            "No customer is registered. Add one, or import a spreadsheet.",
            register.customers()::search,
            CustomersView::table);
    setClassName("page");
    add(
        Html.heading(
            "Customers",
            "For whom the laboratory calibrates",
            register.forEditors(register.importButton(list::refresh), add)),
        list);
  }

  private static Component table(List<Customer> customers) {
    HtmlTable table = new HtmlTable("", List.of("Customer", "Address", "Contact"));
    customers.forEach(c -> table.row(List.of(Links.customer(c), c.address(), c.contact())));
    return table;
  }
}
