package org.pascaline.ui.runs;

import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.html.Paragraph;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.shell.Lab;

/** Starts a run, and first offers the other runs whose devices could be on its manifold. */
final class StartDialog {
  private StartDialog() {}

  static void start(Lab lab, Run run, Runnable refresh) {
    List<Run> candidates = lab.acquisitions().possibleCompanions(run.id());
    if (candidates.isEmpty()) {
      lab.acquisitions().start(lab.actor(), run.id());
      return;
    }
    Map<Long, String> labels = new LinkedHashMap<>();
    candidates.forEach(other -> labels.put(other.id(), label(other)));
    CheckboxGroup<Long> companions = new CheckboxGroup<>("Also on the manifold");
    companions.setItems(List.copyOf(labels.keySet()));
    companions.setItemLabelGenerator(labels::get);
    companions.setThemeName("vertical");
    Runnable start =
        () -> {
          lab.acquisitions().start(lab.actor(), run.id(), List.copyOf(companions.getValue()));
          refresh.run();
        };
    new FormDialog(
            "Start run " + run.id(),
            new Paragraph(
                "These runs have the same reference, sequence and points. Tick those whose devices"
                    + " are connected too. Each gets its own certificate, and stopping one stops"
                    + " all."),
            companions)
        .confirm("Start the sequence", start)
        .open();
  }

  private static String label(Run run) {
    RunPlan plan = run.plan();
    return run.title()
        + ": "
        + plan.device()
        + (plan.deviceSerial().isEmpty() ? "" : ", no. " + plan.deviceSerial())
        + " for "
        + plan.customer();
  }
}
