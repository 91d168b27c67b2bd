package org.pascaline.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import com.vaadin.flow.router.Layout;
import jakarta.inject.Inject;
import java.util.List;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.accounts.Accounts;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.lab.settings.Settings;
import org.pascaline.ui.admin.AccountsView;
import org.pascaline.ui.admin.AuditView;
import org.pascaline.ui.admin.InstrumentsView;
import org.pascaline.ui.admin.LaboratoryView;
import org.pascaline.ui.admin.PasswordDialog;
import org.pascaline.ui.admin.TokensView;
import org.pascaline.ui.admin.ValidationView;
import org.pascaline.ui.budgets.BudgetsView;
import org.pascaline.ui.parts.Buttons;
import org.pascaline.ui.parts.Html;
import org.pascaline.ui.register.CustomersView;
import org.pascaline.ui.register.DevicesView;
import org.pascaline.ui.runs.RunsView;
import org.pascaline.ui.shell.Lab;
import org.pascaline.ui.shell.Session;

/** The side navigation around every page. */
@Layout
public class MainLayout extends AppLayout {

  @Inject
  MainLayout(Lab lab, Settings settings, Accounts accounts) {
    Session session = lab.session();
    Actor actor = session.actor();
    Laboratory laboratory = settings.laboratory();
    setPrimarySection(Section.DRAWER);
    addToDrawer(
        Html.div(
            "drawer",
            Html.div("brand", new Image("pascaline/icon.svg", ""), new Span("Pascaline")),
            navigation(actor),
            Html.div(
                "person",
                Html.span("person-name", actor.name()),
                Html.span("person-roles", AccountsView.describe(actor.roles())),
                quiet("Change password", () -> PasswordDialog.own(session, accounts).open()),
                quiet("API tokens", () -> UI.getCurrent().navigate(TokensView.class)),
                quiet("Sign out", session::signOut))));
    DrawerToggle toggle = new DrawerToggle();
    toggle.setAriaLabel("Menu");
    addToNavbar(toggle, Html.span("laboratory", laboratory.name()));
    if (laboratory.demo()) {
      addToNavbar(Html.span("badge simulated", "Demo"));
    }
    addToNavbar(new BenchBar(lab));
  }

  private static SideNav navigation(Actor actor) {
    SideNav nav = new SideNav();
    SideNavItem runs = new SideNavItem("Runs", RunsView.class, VaadinIcon.FLASK.create());

    SideNavItem budgets =
        new SideNavItem("Budgets", BudgetsView.class, VaadinIcon.BAR_CHART_H.create());
    SideNavItem instruments =
        new SideNavItem("Instruments", InstrumentsView.class, VaadinIcon.DASHBOARD.create());
    SideNavItem devices = new SideNavItem("Devices", DevicesView.class, VaadinIcon.CUBE.create());
    SideNavItem customers =
        new SideNavItem("Customers", CustomersView.class, VaadinIcon.BUILDING_O.create());
    List.of(runs, devices, customers, budgets, instruments)
        .forEach(item -> item.setMatchNested(true));
    nav.addItem(
        new SideNavItem("Home", HomeView.class, VaadinIcon.HOME_O.create()),
        runs,
        devices,
        customers,
        budgets,
        instruments);
    if (AuditTrail.mayRead(actor)) {
      nav.addItem(new SideNavItem("Audit trail", AuditView.class, VaadinIcon.RECORDS.create()));
    }
    nav.addItem(
        new SideNavItem("Validation", ValidationView.class, VaadinIcon.CHECK_SQUARE_O.create()));
    if (actor.has(Role.ADMINISTRATOR)) {
      nav.addItem(
          new SideNavItem("Accounts", AccountsView.class, VaadinIcon.USERS.create()),
          new SideNavItem("Laboratory", LaboratoryView.class, VaadinIcon.INSTITUTION.create()));
    }
    return nav;
  }

  private static Button quiet(String text, Runnable action) {
    Button button = Buttons.plain(text, action);
    button.addThemeVariants(ButtonVariant.LUMO_TERTIARY_INLINE, ButtonVariant.LUMO_SMALL);
    return button;
  }
}
