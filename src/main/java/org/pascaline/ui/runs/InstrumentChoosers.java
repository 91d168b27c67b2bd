package org.pascaline.ui.runs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.equipment.Standing;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.ManifoldProcedure;
import org.pascaline.method.Method;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.shell.Lab;

/** The instrument in each role of a plan, with what the register says of each standard. */
final class InstrumentChoosers extends Div {
  private final Map<String, ComboBox<RegisteredInstrument>> boxes = new LinkedHashMap<>();
  private final Lab lab;
  private final boolean bench;

  /** Without a plan to start from, the method's latest run on the bench makes the suggestions. */
  InstrumentChoosers(
      Lab lab, Method method, Source source, @Nullable RunPlan start, boolean locked) {
    this.lab = lab;
    bench = source == Source.BENCH;
    List<RegisteredInstrument> register = lab.equipment().list();
    Map<String, Long> usual =
        start == null && bench ? lab.runs().latestInstruments(method) : Map.of();
    for (InstrumentRole<?> role : source.roles(method)) {
      Long earlier = start == null ? null : start.instruments().get(role.name());
      ComboBox<RegisteredInstrument> box = chooser(role, register, earlier);
      if (start == null && goesWithBench(method, role)) {
        box.getListDataView()
            .getItems()
            .filter(one -> Objects.equals(one.id(), usual.get(role.name())))
            .findFirst()
            .ifPresent(box::setValue);
      }
      box.setReadOnly(locked);
      boxes.put(role.name(), box);
    }
    setVisible(!boxes.isEmpty());
    Div fields = Html.div("fields", boxes.values().toArray(Component[]::new));
    add(
        bench
            ? Html.card("Instruments", fields)
            : Html.card(
                "Standards used",
                Html.note(
                    "Optional. Each is named on the certificate and adds its corrections and its"
                        + " uncertainty, so leave that part out of the inputs above."),
                fields));
  }

  /** The readout of one device on a manifold says nothing of the next device. */
  private static boolean goesWithBench(Method method, InstrumentRole<?> role) {
    return !(method.procedure().orElseThrow() instanceof ManifoldProcedure manifold)
        || manifold.isShared(role);
  }

  Map<String, Long> chosen() {
    Map<String, Long> instruments = new HashMap<>();
    boxes.forEach(
        (role, box) -> box.getOptionalValue().ifPresent(one -> instruments.put(role, one.id())));
    return instruments;
  }

  private ComboBox<RegisteredInstrument> chooser(
      InstrumentRole<?> role, List<RegisteredInstrument> register, @Nullable Long earlier) {
    Predicate<RegisteredInstrument> chosen = one -> earlier != null && one.id() == earlier;
    List<RegisteredInstrument> fit =
        register.stream()
            .filter(
                chosen.or(i -> i.inService() && (bench ? i.canServe(role) : i.canStandFor(role))))
            .toList();
    ComboBox<RegisteredInstrument> box = new ComboBox<>(role.label(), fit);
    box.setItemLabelGenerator(
        instrument ->
            instrument.data().title()
                + (instrument.server().isEmpty() ? "" : " · on " + instrument.server()));
    box.setClearButtonVisible(!bench || role.isOptional());
    String unchosen =
        fit.isEmpty()
            ? "None is registered. An administrator adds it under Instruments."
            : bench && role.isOptional() ? "Optional." : "";
    box.setHelperText(unchosen);
    box.addValueChangeListener(
        change ->
            box.setHelperText(
                box.isEmpty()
                    ? unchosen
                    : role.error() == null ? "" : calibrationOf(box.getValue())));
    List<RegisteredInstrument> wired =
        fit.stream().filter(i -> !i.data().address().isEmpty()).toList();
    List<RegisteredInstrument> likely = wired.isEmpty() ? fit : wired;
    if (bench && !role.isOptional() && likely.size() == 1) {
      box.setValue(likely.get(0));
    }
    fit.stream().filter(chosen).forEach(box::setValue);
    return box;
  }

  private String calibrationOf(RegisteredInstrument instrument) {
    Standing standing = lab.calibrations().standingOf(instrument);
    Optional<Calibration> calibration = Optional.ofNullable(standing.inForce());
    InstrumentData data = standing.data();
    return Stream.of(
            data.certificate(),
            calibration.map(one -> one.values().curve().range()).orElse(""),
            data.expanded() == 0
                ? ""
                : (calibration.isPresent() ? "U up to " : "U = ") + data.uncertainty(),
            data.due() == null
                ? ""
                : (data.overdueOn(Time.today()) ? "OVERDUE since " : "due ") + data.due())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }
}
