package org.pascaline.ui;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.pascaline.lab.Actor;
import org.pascaline.lab.accounts.FirstStart;
import org.pascaline.lab.database.Outage;
import org.pascaline.metrology.Refusal;
import org.pascaline.ui.parts.Toasts;
import org.pascaline.ui.shell.OpenPages;
import org.pascaline.ui.shell.Session;

/** Lets only those who are signed in past the sign-in page, and shows refusals as messages. */
@ApplicationScoped
class Gate {
  private static final Logger LOG = Logger.getLogger(Gate.class);

  @Inject Session session;
  @Inject FirstStart firstStart;
  @Inject OpenPages openPages;

  void install(@Observes ServiceInitEvent event) {
    event.getSource().addUIInitListener(init -> init.getUI().addBeforeEnterListener(this::guard));
    event
        .getSource()
        .addSessionInitListener(init -> init.getSession().setErrorHandler(Gate::report));
  }

  private void guard(BeforeEnterEvent event) {
    Class<?> target = event.getNavigationTarget();
    Optional<Actor> actor = session.find();
    if (firstStart.isPending()) {
      if (target != SetupView.class) {
        event.forwardTo(SetupView.class);
      }
    } else if (actor.isEmpty()) {
      if (target != SignInView.class) {
        if (target != SetupView.class && !event.isErrorEvent()) {
          SignInView.returnTo(event.getLocation());
        }
        event.forwardTo(SignInView.class);
      }
    } else if (target == SignInView.class || target == SetupView.class) {
      event.forwardTo(HomeView.class);
    } else {
      openPages.entered(event.getUI(), actor.get());
    }
  }

  private static void report(ErrorEvent event) {
    String message = "Something went wrong inside Pascaline. The server's log has the details.";
    Throwable cause = event.getThrowable();
    while (!(cause instanceof Refusal) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof Refusal) {
      message = requireNonNull(cause.getMessage());
    } else if (Outage.caused(event.getThrowable())) {
      message = Outage.MESSAGE;
    } else if (event.getThrowable() instanceof IOException) {
      LOG.debug("A browser has gone", event.getThrowable());
      return;
    } else {
      LOG.error("A page failed", event.getThrowable());
    }
    if (UI.getCurrent() != null && UI.getCurrent().getSession().hasLock()) {
      Toasts.refusal(message);
    }
  }
}
