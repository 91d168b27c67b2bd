package org.pascaline.ui.register;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.ListColumn;
import org.pascaline.formats.ListFile;
import org.pascaline.formats.sheets.SheetFormat;
import org.pascaline.lab.register.Imported;
import org.pascaline.lab.register.ListImport;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.FileDrop;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Toasts;
import org.pascaline.ui.shell.Session;

/** Takes a spreadsheet, says what it would add, and adds it when asked. */
public final class ImportDialog {
  private static final int SHOWN = 6;

  private final Session session;
  private final ListImport list;
  private final Div trial = Html.div("stack");
  private byte @Nullable [] file;

  private ImportDialog(Session session, ListImport list) {
    this.session = session;
    this.list = list;
  }

  /**
   * The button that opens the dialog.
   *
   * @param what names the records and the template's file, such as "devices"
   */
  public static Button button(Session session, String what, ListImport list, Runnable done) {
    return Buttons.plain("Import", () -> new ImportDialog(session, list).open(what, done));
  }

  private void open(String what, Runnable done) {
    Div templates = Html.div("actions", new Span("Blank template:"));
    for (SheetFormat format : SheetFormat.values()) {
      templates.add(
          Buttons.download(
              session,
              format.name(),
              what + "." + format.extension(),
              format.mediaType(),
              () -> format.bytes(list.template())));
    }
    new FormDialog(
            "Import " + what,
            Html.note(
                "CSV or XLSX with the columns "
                    + String.join(", ", list.columns().stream().map(ListColumn::name).toList())
                    + ". All rows are imported or none, and nothing is overwritten."),
            templates,
            new FileDrop(ListFile.MAX_BYTES, this::attempt),
            trial)
        .confirm(
            "Import all rows",
            () -> {
              if (file == null) {
                throw new Refusal("Choose a file that has no bad row.");
              }
              Toasts.done(summary(list.bring(session.actor(), file, false)));
              done.run();
            })
        .open();
  }

  private void attempt(String name, byte[] bytes) {
    file = null;
    trial.removeAll();
    Imported outcome = list.bring(session.actor(), bytes, true);
    file = bytes;
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("New", first(outcome.added()));
    facts.put("Completed", first(outcome.completed()));
    facts.put("Read as", String.join("\n", outcome.notes()));
    trial.add(Html.banner("info", name + " can be imported", summary(outcome)), Html.facts(facts));
  }

  private static String summary(Imported outcome) {
    return "New records: "
        + outcome.added().size()
        + ". Completed: "
        + outcome.completed().size()
        + ". Rows known already: "
        + outcome.known()
        + ".";
  }

  private static String first(List<String> titles) {
    return titles.stream().limit(SHOWN).collect(Collectors.joining("\n"))
        + (titles.size() > SHOWN ? "\nand " + (titles.size() - SHOWN) + " more" : "");
  }
}
