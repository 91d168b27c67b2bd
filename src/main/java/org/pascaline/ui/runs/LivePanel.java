package org.pascaline.ui.runs;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pascaline.instruments.Reading;
import org.pascaline.lab.acquisition.Progress;
import org.pascaline.method.Plot;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Live;
import org.pascaline.ui.parts.PlotView;
import org.pascaline.ui.shell.Lab;

/** The steps, readings and traces of a run on the bench. */
final class LivePanel extends Div {

  private final H2 step = new H2("Connecting to the instruments");
  private final Span percent = Html.span("percent", "");
  private final ProgressBar bar = new ProgressBar();
  private final Div readings = Html.div("tiles");
  private final OrderedList steps = new OrderedList();
  private final Div plots = Html.div("plots");
  private final Map<String, PlotView> views = new HashMap<>();

  private final Map<String, Span> values = new HashMap<>();
  private final Paragraph manifold = Html.note("");
  private final QuestionPanel question;
  private final TypingGrid grid;
  private List<String> shownSteps = List.of();

  LivePanel(Lab lab, long run) {
    question = new QuestionPanel(lab, run);
    grid = new TypingGrid(lab, run);
    setClassName("stack");
    steps.setClassName("steps");
    bar.getElement().setAttribute("aria-label", "Progress of the run");
    add(
        question,
        Html.div(
            "card",
            Html.div("heading", step, percent),
            bar,
            Html.note("The run goes on if you close this page, and others can watch it."),
            manifold),
        Html.div("workplace", grid, plots),
        readings,
        Html.card("Latest steps", steps));
  }

  void show(Progress progress) {
    question.show(TypingGrid.asks(progress) ? null : progress.question());
    grid.show(progress);
    manifold.setVisible(!progress.companions().isEmpty());
    Live.setText(
        manifold,
        progress.companions().stream()
            .map(id -> "run " + id)
            .collect(
                Collectors.joining(", ", "On one manifold with ", ". Stopping one stops all.")));
    List<String> latest = progress.steps();
    if (!latest.isEmpty()) {
      Live.setText(step, (progress.stopping() ? "Aborting: " : "") + latest.get(latest.size() - 1));
    }
    bar.setValue(progress.fraction());
    Duration left = progress.remaining();
    Live.setText(
        percent,
        Math.round(100 * progress.fraction())
            + " %"
            + (left == null ? "" : " · about " + rough(left) + " left"));
    showSteps(latest);
    for (Reading reading : progress.readings()) {
      Live.setText(
          values.computeIfAbsent(reading.label(), this::tile),
          Rounded.inUnit(reading.value(), reading.unit(), 5));
    }
    for (Plot plot : progress.plots()) {
      views.computeIfAbsent(plot.name(), name -> added(PlotView.live(plot))).show(plot);
    }
  }

  /** Steps that are still among the latest stay as they are. */
  private void showSteps(List<String> latest) {
    int kept = Math.min(shownSteps.size(), latest.size());
    while (!shownSteps
        .subList(shownSteps.size() - kept, shownSteps.size())
        .equals(latest.subList(0, kept))) {
      kept--;
    }
    steps.remove(steps.getChildren().skip(kept).toList());
    latest.stream().skip(kept).forEach(text -> steps.addComponentAsFirst(new ListItem(text)));
    shownSteps = latest;
  }

  private static String rough(Duration time) {
    if (time.toSeconds() < 90) {
      return (time.toSeconds() / 5 + 1) * 5 + " s";
    }
    return time.toMinutes() < 90
        ? (time.toMinutes() + 1) + " min"
        : time.toHours() + " h " + time.toMinutesPart() + " min";
  }

  private Span tile(String label) {
    Span value = Html.span("tile-value", "");
    readings.add(Html.div("tile", Html.span("tile-label", label), value));
    return value;
  }

  private PlotView added(PlotView view) {
    plots.add(view);
    return view;
  }
}
