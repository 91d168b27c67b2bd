package org.pascaline.ui.admin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.acquisition.Probes;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.equipment.Standing;
import org.pascaline.lab.servers.Servers;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.ui.parts.Background;
import org.pascaline.ui.parts.Busy;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.register.CalibrationsPanel;
import org.pascaline.ui.register.Register;
import org.pascaline.ui.results.ResultPanel;
import org.pascaline.ui.shell.Lab;

/** One instrument: its entry, and a test of its connection with live readings and traffic. */
@Route("instruments/:id([0-9]{1,18})")
@PageTitle("Instrument · Pascaline")
public class InstrumentView extends Div implements BeforeEnterObserver {
  private final Lab lab;
  private final Probes probes;
  private final Register register;
  private final Servers servers;
  private final Div finding = Html.div("stack");
  private final Pre traffic = new Pre();
  private final Button test = Buttons.primary("Test the connection", this::toggle);
  private long id;

  /** Grows whenever a live reading is started or ended, so that an older one stops. */
  private int generation;

  private boolean live;
  private List<String> verdict = List.of();
  private final Div readings = Html.div("tiles");

  @Inject
  InstrumentView(Lab lab, Probes probes, Register register, Servers servers) {
    this.servers = servers;
    this.lab = lab;
    this.probes = probes;
    this.register = register;
    setClassName("page");
    traffic.setClassName("traffic");
    addDetachListener(detach -> setLive(false));
  }

  @Override
  public void beforeEnter(BeforeEnterEvent event) {
    id = event.getRouteParameters().getLong("id").orElseThrow();
    setLive(false);
    Stream.of(finding, readings).forEach(Div::removeAll);
    traffic.setText("Nothing has been sent yet.");
    show();
  }

  private void show() {
    Actor actor = lab.actor();
    RegisteredInstrument entry = lab.equipment().get(id);
    boolean connected = !entry.data().driver().isEmpty();
    Button edit = Buttons.plain("Edit", () -> InstrumentDialog.open(lab, entry, saved -> show()));
    edit.setVisible(actor.has(Role.ADMINISTRATOR));
    Button move = Buttons.plain("Move to another server", () -> askForServer(entry));
    move.setVisible(edit.isVisible() && !entry.server().isEmpty() && servers.list().size() > 1);
    test.setVisible(connected && Probes.mayTest(actor));
    verdict = List.of();
    removeAll();
    add(
        Html.heading(
            entry.data().name(),
            connected ? "A test only asks: it sets and moves nothing" : "Not connected",
            edit,
            move,
            test),
        finding,
        readings);
    Standing standing = register.calibrations().standingOf(entry);
    Map<String, String> facts = standing.data().facts();
    if (standing.inForce() != null) {
      facts.put("Uncertainty", "up to " + standing.data().uncertainty());
    }
    if (!entry.server().isEmpty()) {
      facts.put("Server", entry.server());
    }
    Div cards = Html.div("columns", Html.card("In the register", Html.facts(facts)));
    if (test.isVisible()) {
      cards.add(Html.card("Traffic, latest first", traffic));
    }
    add(cards, new CalibrationsPanel(register, entry, this::show));
  }

  private void askForServer(RegisteredInstrument entry) {
    List<String> others =
        servers.list().stream()
            .map(Servers.BenchServer::name)
            .filter(name -> !name.equals(entry.server()))
            .toList();
    Select<String> server = new Select<>();
    server.setLabel("New server");
    server.setItems(others);
    server.setValue(others.get(0));
    new FormDialog(
            "Move " + entry.data().name(),
            Html.note(
                "It is on "
                    + entry.server()
                    + ". The new server must reach it at "
                    + entry.data().address()
                    + "; edit the address if it differs there."),
            server)
        .confirm(
            "Move",
            () -> {
              lab.equipment().move(lab.actor(), id, server.getValue());
              show();
            })
        .open();
  }

  private void setLive(boolean wanted) {
    generation++;
    live = wanted;
    test.setText(live ? "Stop reading" : "Test the connection");
  }

  private void toggle() {
    setLive(!live);
    if (live) {
      verdict = List.of();
      finding.removeAll();
      finding.add(new Busy().show("Connecting"));
      look(generation, Duration.ZERO);
    }
  }

  private void look(int mine, Duration delay) {
    Actor actor = lab.actor();
    long instrument = id;
    Background.toTheEnd(
        () -> {
          LockSupport.parkNanos(delay.toNanos());
          return probes.test(actor, instrument);
        },
        outcome -> {
          if (mine == generation) {
            report(outcome);
          }
          if (mine == generation) {
            look(mine, Duration.ofSeconds(1));
          }
        });
  }

  private void report(Supplier<Probes.Finding> outcome) {
    Probes.Finding found;
    try {
      found = outcome.get();
    } catch (Refusal refusal) {
      found =
          new Probes.Finding(requireNonNull(refusal.getMessage()), "", "", List.of(), List.of());
    }
    if (!found.fault().isEmpty()) {
      setLive(false);
    }
    List<String> now = List.of(found.fault(), found.identity(), found.doubt());
    if (!now.equals(verdict)) {
      verdict = now;
      showVerdict(found);
    }
    readings.removeAll();
    found
        .readings()
        .forEach(
            r ->
                readings.add(
                    ResultPanel.tile(r.label(), Rounded.inUnit(r.value(), r.unit(), 7), "")));
    List<String> lines = new ArrayList<>(found.traffic());
    Collections.reverse(lines);
    traffic.setText(String.join("\n", lines));
  }

  private void showVerdict(Probes.Finding found) {
    finding.removeAll();
    if (!found.fault().isEmpty()) {
      finding.add(Html.banner("error", "The test failed", found.fault()));
    } else if (found.doubt().isEmpty()) {
      finding.add(
          Html.banner(
              "success",
              "Connected",
              found.identity().isEmpty()
                  ? "Its protocol has no identity to check."
                  : found.identity()));
    } else {
      finding.add(Html.banner("warning", "A run would not accept this instrument", found.doubt()));
      if (lab.actor().has(Role.ADMINISTRATOR)) {
        finding.add(
            new Div(Buttons.plain("Record this identity", () -> recordIdentity(found.identity()))));
      }
    }
  }

  private void recordIdentity(String identity) {
    RegisteredInstrument entry = lab.equipment().get(id);
    lab.equipment()
        .change(
            lab.actor(),
            id,
            entry.revision(),
            entry.data().withIdentity(identity),
            entry.inService());
    show();
  }
}
