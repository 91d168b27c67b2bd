package org.pascaline.ui.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;
import org.pascaline.lab.runs.RawFile;
import org.pascaline.lab.runs.ReadingCorrections;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunFacts;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.CorrectedReading;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.HtmlTable;
import org.pascaline.ui.shell.Lab;

/** A run's measurements and files, and the way to bring more. */
final class RawDataPanel extends Div {

  /** In characters. */
  private static final int SHOWN_OF_LOG = 200_000;

  private final Lab lab;
  private final Run run;
  private final Runnable refresh;
  private final boolean editable;

  RawDataPanel(Lab lab, Actor actor, Run run, Runnable refresh) {
    this.lab = lab;
    this.run = run;
    this.refresh = refresh;
    editable = actor.has(Role.OPERATOR) && run.state().isOpen();
    setClassName("stack");
    if (run.method().dataRoles().isEmpty()) {
      add(Html.empty("This method computes from its inputs alone."));
    } else if (editable && run.plan().source() == Source.FILES) {
      add(new CaptureIntake(lab, run));
    } else if (run.files().isEmpty()) {
      add(Html.empty("No capture has been uploaded yet."));
    }
    if (!run.measurements().isEmpty()) {
      add(Html.card("Measurements", measurements()));
    }
    if (run.measurements().findValue(CorrectedReading.FIELD) != null) {
      add(Html.card("Corrected readings", correctedReadings()));
    }
    if (!run.files().isEmpty() || run.resultSha256() != null) {
      Anchor archive =
          Buttons.download(
              lab.session(),
              "Download all, with run.json",
              "run-" + run.id() + ".zip",
              "application/zip",
              () -> lab.runs().archive(run));
      add(
          Html.card(
              "Files",
              files(),
              Html.note(
                  "Unpacked, the download gives the same numbers again with: pascaline evaluate"
                      + " run.json"),
              archive));
    }
  }

  private HtmlTable measurements() {
    HtmlTable table = new HtmlTable("", List.of("", "Data", "Readings", "Use", ""));
    for (int number = 1; number <= run.measurements().size(); number++) {
      JsonNode measurement = run.measurements().get(number - 1);
      String excluded = measurement.path("excluded").asText("");
      table.row(
          List.of(
              RunFacts.nameOf(run, number),
              lines(RunFacts.data(run, measurement)),
              lines(RunFacts.readings(run, measurement)),
              excluded.isEmpty() ? "Included" : "Excluded: " + excluded,
              editable ? corrections(number, !excluded.isEmpty()) : ""));
    }
    return table;
  }

  private HtmlTable correctedReadings() {
    HtmlTable table = new HtmlTable("", List.of("File", "Column", "Row", "Corrected to", "Reason"));
    for (JsonNode column : run.measurements().findParents(CorrectedReading.FIELD)) {
      for (JsonNode correction : column.get(CorrectedReading.FIELD)) {
        table.row(
            List.of(
                column.path("file").asText(),
                column.path("column").asText(),
                correction.path("row").asText(),
                correction.path("value").asText(),
                correction.path("reason").asText()));
      }
    }
    return table;
  }

  private static String lines(Map<String, String> facts) {
    return facts.entrySet().stream()
        .map(e -> e.getKey() + ": " + e.getValue())
        .collect(Collectors.joining("\n"));
  }

  private Component corrections(int number, boolean excluded) {
    Div buttons = Html.div("actions");
    if (run.plan().source() == Source.FILES) {
      buttons.add(
          Buttons.small("Map columns", () -> MappingDialog.forMeasurement(lab, run, number)));
    }
    if (ReadingCorrections.appliesTo(run)) {
      buttons.add(
          Buttons.small(
              "Correct a reading", () -> CorrectionDialog.open(lab, run, number, refresh)));
    }
    if (excluded) {
      buttons.add(Buttons.small("Include", () -> exclude(number, "")));
    } else if (run.measurements().size() > 1) {
      buttons.add(Buttons.small("Exclude", () -> askReason(number)));
    }
    return buttons;
  }

  private void askReason(int number) {
    TextField reason = Controls.line("Reason", true);
    reason.setHelperText("The reviewer sees it, and the certificate states it.");
    new FormDialog("Exclude " + RunFacts.nameOf(run, number).toLowerCase(Locale.ROOT), reason)
        .confirm(
            "Exclude and evaluate",
            () -> exclude(number, Typed.required("The reason", reason.getValue())))
        .open();
  }

  private void exclude(int number, String reason) {
    lab.evaluations().exclude(lab.actor(), run.id(), number, reason);
    lab.evaluations().begin(lab.actor(), run.id());
    refresh.run();
  }

  private void view(RawFile file) {
    if (run.plan().source() == Source.FILES || !RawFile.isTrafficLog(file)) {
      FilePreview.open(lab, run, file.name());
      return;
    }
    String log = new String(lab.runs().file(run, file.name()), UTF_8);
    Pre lines =
        new Pre(
            log.length() > SHOWN_OF_LOG
                ? "… The download has the earlier lines.\n"
                    + log.substring(log.length() - SHOWN_OF_LOG)
                : log);
    lines.setClassName("traffic");
    Html.dialog(file.name(), "64rem", lines).open();
  }

  private HtmlTable files() {
    HtmlTable table = new HtmlTable("", List.of("File", "Size", "SHA-256", ""));
    for (RawFile file : run.files()) {
      Supplier<byte[]> bytes = () -> lab.runs().file(run, file.name());
      table.row(
          List.of(
              Buttons.download(
                  lab.session(), file.name(), file.name(), "application/octet-stream", bytes),
              file.bytes() < 1e6
                  ? Rounded.digits(file.bytes() / 1e3, 3) + " kB"
                  : Rounded.digits(file.bytes() / 1e6, 3) + " MB",
              Html.span("hash", file.sha256()),
              Buttons.small("View", () -> view(file))));
    }
    return table;
  }
}
