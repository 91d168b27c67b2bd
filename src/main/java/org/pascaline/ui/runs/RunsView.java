package org.pascaline.ui.runs;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.EnumSet;
import java.util.Set;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunSummary;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Controls;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.parts.Live;
import org.pascaline.ui.shell.Lab;

/** All runs, with search. */
@Route("runs")
@PageTitle("Runs · Pascaline")
public class RunsView extends Div {

  @Inject
  RunsView(Lab lab) {
    Grid<RunSummary> grid = new Grid<>();
    Runnable refresh = () -> grid.getDataProvider().refreshAll();
    TextField search = Controls.search("Run, customer, device or serial number", refresh);
    ComboBox<RunState> state = new ComboBox<>();
    state.setItems(RunState.values());
    state.setItemLabelGenerator(RunState::label);
    state.setPlaceholder("Any state");
    state.setAriaLabel("State");
    state.setClearButtonVisible(true);
    state.addValueChangeListener(change -> refresh.run());

    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.addComponentColumn(RunList::link).setHeader("Run").setWidth("6.5rem").setFlexGrow(0);
    grid.addComponentColumn(run -> RunList.badge(run.state()))
        .setHeader("State")
        .setWidth("8rem")
        .setFlexGrow(0);
    grid.addColumn(RunList::method).setHeader("Method").setWidth("17rem").setFlexGrow(0);
    grid.addColumn(RunSummary::customer).setHeader("Customer").setFlexGrow(2);
    grid.addColumn(RunList::device).setHeader("Device").setFlexGrow(3);
    grid.addColumn(run -> Html.minute(run.updatedAt()))
        .setHeader("Changed")
        .setWidth("12rem")
        .setFlexGrow(0);
    grid.setEmptyStateText("No run to show. An operator plans one with “Plan a run”.");
    grid.addItemClickListener(
        click -> UI.getCurrent().navigate(RunView.class, RunList.route(click.getItem().id())));
    grid.setItems(
        query -> {
          lab.actor();
          Set<RunState> states =
              state.isEmpty() ? EnumSet.allOf(RunState.class) : Set.of(state.getValue());
          return lab
              .runs()
              .search(search.getValue(), states, new Slice(query.getOffset(), query.getLimit()))
              .stream();
        });

    setClassName("page filling");
    add(
        Html.heading("Runs", "Every calibration, newest first", planButton(lab.actor())),
        Html.div("actions", search, state),
        grid);
    Live.follow(this, lab.watchers()::watchAll, refresh);
  }

  /** Shown to operators only. */
  public static Button planButton(Actor actor) {
    Button button = Buttons.primary("Plan a run", () -> UI.getCurrent().navigate("runs/new"));
    button.setIcon(VaadinIcon.PLUS.create());
    button.setVisible(actor.has(Role.OPERATOR));
    return button;
  }
}
