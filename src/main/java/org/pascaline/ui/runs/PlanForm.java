package org.pascaline.ui.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.lab.register.Device;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.Method;
import org.pascaline.method.Parameter;
import org.pascaline.methods.Methods;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.forms.InputsForm;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Lab;

/** The fields of a plan. Those of the method follow its declarations. */
final class PlanForm extends Div {
  private final Lab lab;
  private final @Nullable Run edited;
  private final Select<Method> method = new Select<>();
  private final RadioButtonGroup<Source> source = new RadioButtonGroup<>("Raw data");
  private final DatePicker measuredOn = Controls.date("Measured on");
  private final Div declared = Html.div("stack");
  private final DeviceFields device;
  private final AmbientForm ambient;
  private final Div room;
  private @Nullable RunPlan start;
  private InputsForm inputs;
  private InstrumentChoosers instruments;

  /**
   * Builds the form.
   *
   * @param start the plan to begin with, if any
   * @param edited the run whose plan this is, if it exists already
   */
  PlanForm(Lab lab, @Nullable RunPlan start, @Nullable Run edited) {
    this.lab = lab;
    this.start = start;
    this.edited = edited;
    device = new DeviceFields(lab, start);
    ambient = new AmbientForm(start == null ? null : start.ambient());
    room =
        Html.card(
            "Ambient conditions",
            Html.note("They can also be recorded later, on the run's page."),
            ambient);
    method.setLabel("Method");
    method.setItems(Methods.all());
    method.setItemLabelGenerator(Method::title);
    method.setValue(start == null ? Methods.all().get(0) : Methods.named(start.method()));
    method.setReadOnly(edited != null);
    source.setItems(Source.values());
    source.setItemLabelGenerator(
        s -> s == Source.BENCH ? "Acquire on the bench" : "From files or stated values");
    source.setItemEnabledProvider(
        s -> s == Source.FILES || method.getValue().procedure().isPresent());
    source.setValue(start == null ? firstSource() : start.source());
    source.setReadOnly(edited != null);
    measuredOn.setValue(edited == null ? Time.today() : edited.plan().measuredOn());
    declare(start == null ? suggestions() : start.inputs());
    method.addValueChangeListener(
        change -> {
          if (change.isFromClient()) {
            this.start = null;
          }
          source.setItemEnabledProvider(source.getItemEnabledProvider());
          source.setValue(firstSource());
          declare(suggestions());
        });
    source.addValueChangeListener(change -> declare(suggestions().setAll(inputs.values())));
    setClassName("stack");
    add(
        Html.card("Calibration", Html.div("fields", method, source, device, measuredOn)),
        declared,
        room);
  }

  /** Fills in a device of the register. */
  void choose(Device registered) {
    device.registered.setValue(registered);
  }

  /** Fills in a template, and leaves a device that is named already alone. */
  void apply(RunPlan template) {
    start = template;
    method.setValue(Methods.named(template.method()));
    source.setValue(template.source());
    declare(template.inputs());
    if (device.device.isEmpty()) {
      device.device.setValue(template.device());
    }
    if (device.limit.isEmpty()) {
      Controls.setPressureLimit(device.limit, template.deviceLimit());
    }
  }

  /** The plan as it is typed; refuses, and marks the fields, if any is wrong. */
  RunPlan plan() {
    return checked(Stream.concat(device.check().stream(), inputs.check().stream()).toList());
  }

  /** The same, but it needs no customer and no device. */
  RunPlan template() {
    return checked(inputs.check());
  }

  private RunPlan checked(List<String> wrong) {
    if (!wrong.isEmpty()) {
      throw new Refusal("Correct the marked fields: " + String.join(", ", wrong) + ".");
    }
    return new RunPlan(
        method.getValue().name(),
        source.getValue(),
        device.customer.getValue(),
        device.address.getValue(),
        device.device.getValue(),
        device.serial.getValue(),
        device.limit.isVisible() ? Controls.pressureLimitOf(device.limit) : null,
        measuredOn.getValue(),
        inputs.values(),
        instruments.chosen(),
        device.id(),
        ambient.value());
  }

  private Source firstSource() {
    return method.getValue().procedure().isPresent() ? Source.BENCH : Source.FILES;
  }

  private ObjectNode suggestions() {
    return Parameter.suggestions(method.getValue().parameters());
  }

  private boolean benchHasRun() {
    return edited != null
        && source.getValue() == Source.BENCH
        && edited.state() != RunState.PLANNED;
  }

  private void declare(JsonNode values) {
    device.limit.setVisible(source.getValue() == Source.BENCH);
    measuredOn.setVisible(source.getValue() == Source.FILES);
    inputs =
        new InputsForm(
            method.getValue().parameters().stream().filter(source.getValue()::asksFor).toList(),
            values,
            p ->
                p.isRequired()
                    && (edited == null || edited.measurements().findValue(p.name()) == null),
            p -> benchHasRun() && p.origin() == Parameter.Origin.PLANNED);
    instruments =
        new InstrumentChoosers(lab, method.getValue(), source.getValue(), start, benchHasRun());
    declared.removeAll();
    declared.add(Html.card("Inputs", inputs), instruments);
  }
}
