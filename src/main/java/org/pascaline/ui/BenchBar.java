package org.pascaline.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pascaline.lab.Actor;
import org.pascaline.lab.acquisition.Alarms;
import org.pascaline.lab.acquisition.Progress;
import org.pascaline.ui.parts.BenchNews;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Live;
import org.pascaline.ui.shell.Lab;

/**
 * Running runs with their stop buttons, and alarms, above every page. It reads no database, so it
 * works when that has failed.
 */
final class BenchBar extends Div {
  private final Lab lab;
  private final Actor signedIn;
  private final Div alarms = new Div();
  private final Div runs = new Div();
  private final Map<Long, RunLine> lines = new HashMap<>();
  private List<Alarms.Alarm> shown = List.of();

  BenchBar(Lab lab) {
    this.lab = lab;
    signedIn = lab.actor();
    setClassName("bench-bar");
    alarms.getElement().setAttribute("role", "alert");
    add(alarms, runs);
    BenchNews.follow(this, lab.watchers(), this::refresh);
    addAttachListener(attach -> refresh());
  }

  private void refresh() {
    List<Alarms.Alarm> active = lab.alarms().active();
    if (!active.equals(shown)) {
      shown = active;
      alarms.removeAll();
      active.forEach(alarm -> alarms.add(line(alarm)));
    }
    // Lines are kept, so that a button is never replaced under the pointer.
    Map<Long, Progress> running = lab.acquisitions().all();
    for (Long id : List.copyOf(lines.keySet())) {
      if (!running.containsKey(id)) {
        runs.remove(lines.remove(id));
      }
    }
    running.forEach((id, progress) -> lines.computeIfAbsent(id, RunLine::new).show(progress));
  }

  private Component line(Alarms.Alarm alarm) {
    Div line =
        Html.div(
            "alarm",
            new Anchor("runs/" + alarm.run(), "ALARM, run " + alarm.run()),
            Html.span("bench-text", "The rig may be under pressure. " + alarm.cause()));
    if (Alarms.mayClear(signedIn)) {
      line.add(Buttons.plain("I have made it safe", () -> askForNote(alarm)));
    }
    return line;
  }

  private void askForNote(Alarms.Alarm alarm) {
    TextField note = Controls.line("What you did", true);
    new FormDialog(
            "Clear the alarm of run " + alarm.run(),
            new Paragraph(
                "Clear it only when you have seen for yourself that the pressure is gone."),
            note)
        .confirm(
            "Clear the alarm", () -> lab.alarms().clear(lab.actor(), alarm.run(), note.getValue()))
        .open();
  }

  private final class RunLine extends Div {
    private final Span text = Html.span("bench-text", "");

    RunLine(long id) {
      Button stop =
          Buttons.primary(
              "Stop run " + id,
              () -> lab.acquisitions().abort(lab.session().actorOr(signedIn), id));
      stop.addThemeVariants(ButtonVariant.LUMO_ERROR, ButtonVariant.LUMO_SMALL);
      setClassName("running");
      add(
          new Anchor(
              "runs/" + id,
              "Run "
                  + id
                  + " is on the bench"
                  + lab.acquisitions().elsewhere(id).map(server -> " of " + server).orElse("")),
          text,
          stop);
      runs.add(this);
    }

    void show(Progress progress) {
      String step =
          progress.steps().isEmpty()
              ? ""
              : " · " + progress.steps().get(progress.steps().size() - 1);
      String now =
          progress.question() != null
              ? "Waiting for an operator's answer"
              : Math.round(100 * progress.fraction()) + " %" + step;
      Live.setText(text, now);
    }
  }
}
