package org.pascaline.ui.register;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.register.Device;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.traceability.DeviceHistories;
import org.pascaline.lab.traceability.RunEntry;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.parts.Toasts;

/** One device: its entry, its runs, its drift and when it falls due. */
@Route("devices/:id([0-9]{1,18})")
@PageTitle("Device · Pascaline")
public class DeviceView extends Div implements BeforeEnterObserver {
  private final Register register;

  @Inject
  DeviceView(Register register) {
    this.register = register;

    setClassName("page");
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    show(event.getRouteParameters().getLong("id").orElseThrow());
  }

  private void show(long id) {
    Device device = register.devices().get(id);
    DeviceHistories.History history = register.histories().of(device);
    Div actions = Html.div("actions");
    actions.add(
        register.forEditors(
            Buttons.plain(
                "Edit",
                () -> DeviceDialog.change(register, register.devices().get(id), () -> show(id)))));
    boolean operator = register.actor().has(Role.OPERATOR);
    if (operator) {
      history.runs().stream()
          .filter(run -> run.state() == RunState.ISSUED)
          .findFirst()
          .ifPresent(
              last ->
                  actions.add(
                      Buttons.plain("Repeat run " + last.run(), () -> repeat(device, last.run()))));
      actions.add(
          Buttons.primary(
              "Plan a run",
              () ->
                  UI.getCurrent()
                      .navigate("runs/new", QueryParameters.of("device", Long.toString(id)))));
    }
    Map<String, String> facts = device.facts();
    facts.remove("Customer");
    removeAll();
    add(
        Html.heading(device.title(), "", actions),
        Html.div("status", Links.customer(device.customer()), due(device, history.due())),
        Html.div(
            "entry-and-history",
            Html.card("In the register", Html.facts(facts)),
            Html.card("History", runs(history.runs()))));
    register.histories().drift(device).forEach(drift -> add(DriftPanel.of(drift)));
    add(ChangesCard.of(register.devices().history(device)));
  }

  /** Where today's standards refuse the plan, the form opens with it instead. */
  private void repeat(Device device, long run) {
    try {
      UI.getCurrent()
          .navigate("runs/" + register.histories().repeat(register.actor(), device, run).id());
    } catch (Refusal refusal) {
      Toasts.refusal(requireNonNull(refusal.getMessage()));
      UI.getCurrent().navigate("runs/" + run + "/repeat");
    }
  }

  private static Component due(Device device, @Nullable LocalDate due) {
    if (due == null) {
      return Html.span(
          "badge", device.intervalMonths() == null ? "No interval" : "No certificate yet");
    }
    return due.isBefore(Time.today())
        ? Html.span("badge refused", "Overdue since " + due)
        : Html.span("badge issued", "Due on " + due);
  }

  private static Component runs(List<RunEntry> runs) {
    if (runs.isEmpty()) {
      return Html.empty("It has no run yet.");
    }
    HtmlTable table =
        new HtmlTable("", List.of("Run", "Measured on", "Method", "State", "Certificate"));
    for (RunEntry run : runs) {
      table.row(
          List.of(
              Links.run(run.run(), "Run " + run.run()),
              Objects.toString(run.measuredOn(), ""),
              Methods.named(run.method()).title(),
              Links.badge(run.state()),
              run.certificate()));
    }
    return table;
  }
}
