package org.pascaline.ui.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Role;
import org.pascaline.lab.acquisition.Progress.Question;
import org.pascaline.metrology.units.Unit;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Problem;
import org.pascaline.ui.shell.Lab;

/** What a run asks of the person at the bench. */
final class QuestionPanel extends Div {
  private final Lab lab;
  private final long run;
  private @Nullable Question shown;

  QuestionPanel(Lab lab, long run) {
    this.lab = lab;
    this.run = run;
    setClassName("card question");
    setVisible(false);
  }

  /** The same question again leaves what is being typed alone. */
  void show(@Nullable Question question) {
    if (Objects.equals(question, shown)) {
      return;
    }
    shown = question;
    removeAll();
    setVisible(question != null);
    if (question != null) {
      add(
          new H2(question.text()),
          lab.actor().has(Role.OPERATOR)
              ? controls(question)
              : Html.note("An operator answers this."));
    }
  }

  private Component controls(Question question) {
    Problem problem = new Problem();
    Unit unit = question.unit();
    if (question.yesOrNo()) {
      return new Div(
          Html.div(
              "actions",
              decision(question, true, problem),
              decision(question, false, problem),
              Html.span("note", "Or press Y or N.")),
          problem);
    }
    if (unit == null) {
      Button done = Buttons.primary("Done", problem.guarding(() -> answer(question, null)));
      done.focus();
      return new Div(done, problem);
    }
    TextField value = new TextField();
    value.setAriaLabel("Reading");
    value.setSuffixComponent(new Span(unit.display()));
    value.setValueChangeMode(ValueChangeMode.EAGER);
    value.focus();
    Runnable enter = problem.guarding(() -> answer(question, Controls.number(value.getValue())));
    value.addKeyPressListener(Key.ENTER, key -> enter.run());
    return new Div(Html.div("actions", value, Buttons.primary("Enter", enter)), problem);
  }

  private void answer(Question question, @Nullable Double value) {
    lab.acquisitions().answer(lab.actor(), run, question.number(), value);
  }

  /** Neither takes the focus, so that an Enter meant for a reading decides nothing. */
  private Button decision(Question question, boolean yes, Problem problem) {
    Button button =
        Buttons.primary(
            yes ? "Yes" : "No",
            problem.guarding(
                () -> lab.acquisitions().answer(lab.actor(), run, question.number(), null, yes)));
    button.addClickShortcut(yes ? Key.KEY_Y : Key.KEY_N);
    return button;
  }
}
