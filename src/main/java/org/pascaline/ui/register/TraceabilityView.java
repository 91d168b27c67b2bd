package org.pascaline.ui.register;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.pascaline.ui.parts.Html;

/** A run's chain on a page of its own. */
@Route("runs/:id([0-9]{1,18})/traceability")
@PageTitle("Traceability · Pascaline")
public class TraceabilityView extends Div implements BeforeEnterObserver {
  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    long id = event.getRouteParameters().getLong("id").orElseThrow();
    setClassName("page");
    removeAll();
    add(
        Html.heading("Traceability of run " + id, "", Links.run(id, "The run")),
        new TraceabilityPanel(id));
  }
}
