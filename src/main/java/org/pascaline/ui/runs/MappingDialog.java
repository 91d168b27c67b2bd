package org.pascaline.ui.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.runs.RawFile;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunFacts;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Source;
import org.pascaline.lab.traces.FileView;
import org.pascaline.method.DataRole;
import org.pascaline.method.Parameter;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.forms.InputsForm;
import org.pascaline.ui.parts.FormDialog;
import org.pascaline.ui.parts.FormDialog.LongWork;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.runs.ColumnChooser.Column;
import org.pascaline.ui.shell.Lab;

/** Shows how a file was read, and maps its columns to the method's data roles. */
final class MappingDialog {
  private final Lab lab;
  private final Run run;
  private final Map<String, FileView> files = new LinkedHashMap<>();
  private final List<ColumnChooser> choosers = new ArrayList<>();

  private final Details own = new Details();
  private InputsForm inputs;

  private MappingDialog(Lab lab, Run run) {
    this.lab = lab;
    this.run = run;
    showInputsOf(run.measurements().size() + 1);
  }

  private List<Parameter> measured() {
    return run.method().parameters().stream()
        .filter(p -> p.origin() == Parameter.Origin.MEASURED)
        .toList();
  }

  /** What was measured may differ from the plan for one measurement. */
  private void showInputsOf(int number) {
    List<Parameter> measured = measured();
    JsonNode stated = run.measurements().path(number - 1).path("inputs");
    inputs = new InputsForm(measured, stated, p -> false, p -> false);
    own.setSummaryText("Inputs of this " + run.method().measurementName() + " alone");
    own.setVisible(!measured.isEmpty() && run.plan().source() == Source.FILES);
    own.setOpened(!stated.isEmpty() || (number > 1 && measured.size() == 1));
    own.removeAll();
    own.add(inputs);
  }

  /** For a file that has just arrived. Nothing is kept until the operator says so. */
  static void forUpload(Lab lab, Run run, NewFile file) {
    MappingDialog mapping = new MappingDialog(lab, run);
    mapping.files.put(file.name(), file.view());
    mapping.readStoredFiles(MissingNode.getInstance());
    int next = run.measurements().size() + 1;
    Select<Integer> target = new Select<>();
    target.setLabel("Use as");
    target.setItems(IntStream.rangeClosed(1, next).boxed().toList());
    target.setItemLabelGenerator(
        n -> RunFacts.nameOf(run, n) + (n == next ? ", a new one" : ", in place of its data"));
    target.addValueChangeListener(change -> mapping.showInputsOf(change.getValue()));
    target.setValue(next == 2 && run.state() == RunState.REFUSED ? 1 : next);
    target.setVisible(next > 1);
    Supplier<LongWork> keep =
        () -> {
          Actor actor = lab.actor();
          return stage -> file.keep(lab, actor, run, stage);
        };
    mapping
        .dialog("How " + file.name() + " was read", MissingNode.getInstance(), target)
        .lengthy("Keep; another file follows", false, keep)
        .lengthy("Keep and evaluate", true, () -> mapping.save(target.getValue(), keep.get()))
        .open();
  }

  /** For a measurement whose files are stored already. */
  static void forMeasurement(Lab lab, Run run, int number) {
    MappingDialog mapping = new MappingDialog(lab, run);
    JsonNode data = run.measurements().path(number - 1).path("data");
    mapping.readStoredFiles(data);
    mapping.showInputsOf(number);
    if (mapping.files.isEmpty()) {
      throw new Refusal(
          "None of this measurement's files can be read. Upload another in its place.");
    }
    mapping
        .dialog("Columns of " + RunFacts.nameOf(run, number).toLowerCase(Locale.ROOT), data)
        .lengthy("Save and evaluate", true, () -> mapping.save(number, stage -> {}))
        .open();
  }

  /** Offers the measurement's own files, and those that no measurement uses. */
  private void readStoredFiles(JsonNode data) {
    Set<String> own = new HashSet<>(data.findValuesAsText("file"));
    Set<String> used = new HashSet<>(run.measurements().findValuesAsText("file"));
    run.files().stream()
        .map(RawFile::name)
        .filter(name -> !files.containsKey(name) && (own.contains(name) || !used.contains(name)))
        .sorted(Comparator.comparing(name -> !own.contains(name)))
        .forEach(name -> read(name).ifPresent(file -> files.put(name, file)));
  }

  /** The API keeps any file; one that cannot be read has no columns to offer. */
  private Optional<FileView> read(String name) {
    try {
      return Optional.of(lab.traces().open(run, name));
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  private FormDialog dialog(String title, JsonNode data, Component... more) {
    List<Column> columns = new ArrayList<>();
    files.forEach(
        (name, file) -> file.channels().forEach(channel -> columns.add(Column.of(name, channel))));
    List<DataRole> roles = run.method().dataRoles();
    Map<String, List<Column>> suggested = RoleSuggestions.of(roles, columns);
    Div fields = Html.div("fields");
    for (DataRole role : roles) {
      JsonNode earlier = data.path(role.name());
      List<Column> start =
          data.isMissingNode()
              ? suggested.getOrDefault(role.name(), List.of())
              : (earlier.isArray() ? earlier.valueStream() : Stream.of(earlier))
                  .flatMap(
                      json -> columns.stream().filter(column -> column.isNamedBy(json)).limit(1))
                  .toList();
      choosers.add(new ColumnChooser(role, columns, start, earlier));
    }
    choosers.forEach(fields::add);
    fields.add(more);
    FormDialog dialog =
        new FormDialog(title, fields, own, new FilePreview(files.values().iterator().next()));
    dialog.setWidth("64rem");
    return dialog;
  }

  private LongWork save(int number, LongWork keepFile) {
    ObjectNode data = Json.object();
    choosers.forEach(chooser -> chooser.addTo(data));
    ArrayNode measurements = run.measurements().deepCopy();
    if (!inputs.check().isEmpty()) {
      own.setOpened(true);
      throw new Refusal("Correct the marked fields: " + String.join(", ", inputs.check()) + ".");
    }
    ObjectNode measurement =
        number > measurements.size()
            ? measurements.addObject()
            : (ObjectNode) measurements.get(number - 1);
    ObjectNode stated = measurement.withObject("inputs");
    measured().forEach(parameter -> stated.remove(parameter.name()));
    if (stated.setAll(inputs.values()).isEmpty()) {
      measurement.remove("inputs");
    }
    measurement.set("data", data);
    Actor actor = lab.actor();
    return stage -> {
      keepFile.run(stage);
      stage.accept("Evaluating");
      Run now = lab.runs().get(run.id());
      if (!now.measurements().equals(run.measurements())) {
        throw new Conflict(
            "Someone else has changed this run's measurements. Cancel, and look again.");
      }
      lab.uploads().map(actor, run.id(), now.revision(), measurements);
      lab.evaluations().begin(actor, run.id());
    };
  }
}
