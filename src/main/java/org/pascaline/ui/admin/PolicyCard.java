package org.pascaline.ui.admin;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import org.pascaline.lab.approval.Policy;
import org.pascaline.ui.parts.Beans;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Session;

/** The administrator's choice of whether a run's reviewer may sign it off. */
final class PolicyCard {
  private PolicyCard() {}

  static Component of(Session session) {
    Policy policy = Beans.of(Policy.class);
    Checkbox allowed =
        new Checkbox("One person may review a run and sign it off", policy.reviewerSignsOff());
    allowed.addValueChangeListener(
        change -> policy.letReviewerSignOff(session.actor(), change.getValue()));
    return Html.card(
        "Approval",
        allowed,
        Html.note(
            "For a small laboratory. They need both roles. Whoever worked on a run can never do"
                + " either. A change takes effect at once."));
  }
}
