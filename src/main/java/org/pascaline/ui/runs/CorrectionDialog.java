package org.pascaline.ui.runs;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.lab.runs.Run;
import org.pascaline.method.CorrectedReading;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.shell.Lab;

/** Corrects one stored reading, and evaluates the run again. */
final class CorrectionDialog {
  private CorrectionDialog() {}

  /** The measurement counts from 1. */
  static void open(Lab lab, Run run, int measurement, Runnable refresh) {
    List<Channel> columns = lab.corrections().columns(run, measurement);
    Select<Channel> column = new Select<>();
    column.setLabel("Column");
    column.setItems(columns);
    column.setItemLabelGenerator(Channel::name);
    Select<Integer> row = new Select<>();
    row.setLabel("Reading");
    TextField value = Controls.line("Correct value", true);
    TextField reason = Controls.line("Reason", true);
    reason.setHelperText("The reviewer sees it with the old value, which the raw file keeps.");
    column.addValueChangeListener(
        change -> {
          double[] values = change.getValue().values();
          Unit unit = Objects.requireNonNullElse(change.getValue().unit(), Unit.ONE);
          row.setItems(IntStream.rangeClosed(1, values.length).boxed().toList());
          row.setItemLabelGenerator(
              n ->
                  n > values.length
                      ? ""
                      : "Row " + n + ": " + Rounded.inUnit(values[n - 1], unit, 12));
          value.setSuffixComponent(new Span(unit.display()));
        });
    column.focus();
    Runnable correct =
        () -> {
          if (row.isEmpty()) {
            throw new Refusal("Choose the column and the reading.");
          }
          CorrectedReading correction =
              new CorrectedReading(
                  row.getValue(), TypingGrid.reading(value.getValue()), reason.getValue());
          lab.corrections()
              .correct(
                  lab.actor(),
                  run.id(),
                  run.revision(),
                  measurement,
                  column.getValue().name(),
                  correction);
          lab.evaluations().begin(lab.actor(), run.id());
          refresh.run();
        };
    new FormDialog("Correct a reading", column, row, value, reason)
        .confirm("Correct and evaluate", correct)
        .open();
  }
}
