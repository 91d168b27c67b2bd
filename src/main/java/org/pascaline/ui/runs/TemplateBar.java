package org.pascaline.ui.runs;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.Templates;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Toasts;
import org.pascaline.ui.shell.Lab;

/** Starts a plan from a template, and saves one. */
final class TemplateBar extends Div {
  private final Lab lab;
  private final PlanForm form;
  private final ComboBox<Templates.Template> chosen = new ComboBox<>();
  private final Button remove = Buttons.small("Remove the template", this::remove);

  TemplateBar(Lab lab, PlanForm form) {
    this.lab = lab;
    this.form = form;
    chosen.setAriaLabel("Template");
    chosen.setPlaceholder("Start from a template");
    chosen.setItemLabelGenerator(Templates.Template::name);
    chosen.setWidth("20rem");
    chosen.addValueChangeListener(
        change -> {
          remove.setVisible(!chosen.isEmpty());
          if (change.isFromClient() && !chosen.isEmpty()) {
            form.apply(chosen.getValue().plan());
          }
        });
    list();
    setClassName("actions");
    add(remove, chosen);
  }

  /** Asks for a name, and saves the form under it. */
  void save() {
    RunPlan plan = form.template();
    Templates.Template earlier = chosen.getValue();
    TextField name = Controls.line("Name of the template", true);
    name.setValue(earlier == null ? "" : earlier.name());
    name.setAutofocus(true);
    Runnable save =
        () -> {
          Integer replacing =
              earlier != null && earlier.name().equalsIgnoreCase(name.getValue().strip())
                  ? earlier.revision()
                  : null;
          Templates.Template saved =
              lab.templates().save(lab.actor(), name.getValue(), replacing, plan);
          list();
          chosen.setValue(saved);
          Toasts.done("The template is saved.");
        };
    new FormDialog(
            "Save as a template",
            Html.note(
                "It keeps the method, the inputs and the instruments, but no customer and no serial"
                    + " number."),
            name)
        .confirm("Save", save)
        .open();
  }

  private void remove() {
    Templates.Template template = chosen.getValue();
    new FormDialog(
            "Remove the template",
            Html.note(template.name() + " is removed for everyone. Runs that began from it stay."))
        .confirm(
            "Remove",
            () -> {
              lab.templates().remove(lab.actor(), template.id(), template.revision());
              list();
            })
        .open();
  }

  private void list() {
    List<Templates.Template> all = lab.templates().list();
    chosen.setItems(all);
    chosen.setVisible(!all.isEmpty());
    remove.setVisible(false);
  }
}
