package org.pascaline.ui.runs;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.Optional;
import org.pascaline.lab.Role;
import org.pascaline.lab.runs.UnderWay;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Lab;

/** Shows how far a long evaluation is, and lets an operator cancel it. Otherwise it is hidden. */
final class EvaluationBar extends Div {
  private final UnderWay underWay = Beans.of(UnderWay.class);
  private final long run;
  private final Span step = new Span();
  private final ProgressBar bar = new ProgressBar();

  EvaluationBar(Lab lab, long run) {
    this.run = run;
    Button cancel = Buttons.plain("Cancel the evaluation", () -> underWay.cancel(lab.actor(), run));
    cancel.setVisible(lab.actor().has(Role.OPERATOR));
    bar.getElement().setAttribute("aria-label", "Evaluation");
    setClassName("card");
    getElement().setAttribute("role", "status");
    add(Html.div("heading", step, cancel), bar);
  }

  void refresh() {
    Optional<UnderWay.Stage> stage = underWay.of(run);
    setVisible(stage.isPresent());
    stage.ifPresent(
        now -> {
          step.setText(now.step());
          bar.setIndeterminate(now.fraction() == 0);
          bar.setValue(now.fraction());
        });
  }
}
