package org.pascaline.ui.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Time;
import org.pascaline.lab.accounts.Authentication;
import org.pascaline.lab.accounts.SignIn;
import org.pascaline.metrology.Refusal;

/** The person at this browser. Their roles are read anew for every action. */
@ApplicationScoped
public class Session {
  /** The servlet session outlives the visit, so that the sign-in page can say why it ended. */
  private static final Duration AFTERLIFE = Duration.ofMinutes(30);

  @Inject Authentication authentication;

  @Inject
  @ConfigProperty(name = "pascaline.idle-timeout")
  Duration timeOut;

  /** Empty if nobody is signed in, or their session has since ended. */
  public Optional<Actor> find() {
    return visit().flatMap(this::actorOf);
  }

  public Actor actor() {
    return find().orElseThrow(Session::signedOut);
  }

  /** As {@link #actor}, but the one last known if the database cannot say: a stop must not wait. */
  public Actor actorOr(Actor lastKnown) {
    try {
      return actor();
    } catch (Refusal signedOut) {
      throw signedOut;
    } catch (RuntimeException databaseFailed) {
      return lastKnown;
    }
  }

  /** The same person later on, for a download, which runs outside the session. */
  public Supplier<Actor> later() {
    Visit visit = visit().orElseThrow(Session::signedOut);
    return () -> actorOf(visit).orElseThrow(Session::signedOut);
  }

  /** Whether name and password were right. Refuses while tries under that name must wait. */
  public boolean signIn(String username, String password) {
    Optional<SignIn> signIn = authentication.open(username, password);
    if (signIn.isPresent()) {
      // An identifier that was known before signing in must be worth nothing after it.
      VaadinServletRequest.getCurrent().getHttpServletRequest().changeSessionId();
      VaadinSession session = VaadinSession.getCurrent();
      session.setAttribute(Visit.class, new Visit(signIn.get(), timeOut, Time.now()));
      session
          .getSession()
          .setMaxInactiveInterval(Math.toIntExact(timeOut.plus(AFTERLIFE).toSeconds()));
    }
    return signIn.isPresent();
  }

  /** Keeps this session open after the person's change of password has ended the others. */
  public void renew(SignIn signIn) {
    visit().orElseThrow(Session::signedOut).renew(signIn);
  }

  public void signOut() {
    VaadinSession session = VaadinSession.getCurrent();
    session.setAttribute(Visit.class, null);
    UI.getCurrent().getPage().setLocation("login");
    session.getSession().invalidate();
  }

  /** Why this browser's session has ended, unless it was by signing out. */
  public Optional<String> whyEnded() {
    return visit()
        .filter(visit -> actorOf(visit).isEmpty())
        .map(
            visit ->
                visit.hasTimedOut(Time.now())
                    ? "Nothing was done here for "
                        + (timeOut.toSecondsPart() == 0
                            ? timeOut.toMinutes() + " min."
                            : timeOut.toSeconds() + " s.")
                    : "The account's password was changed, or the account was disabled.");
  }

  Duration timeOut() {
    return timeOut;
  }

  Optional<Visit> visit() {
    return Optional.ofNullable(VaadinSession.getCurrent().getAttribute(Visit.class));
  }

  Optional<Actor> actorOf(Visit visit) {
    return visit.hasTimedOut(Time.now())
        ? Optional.empty()
        : authentication.current(visit.signIn());
  }

  private static Forbidden signedOut() {
    return new Forbidden("You are no longer signed in. Reload the page.");
  }
}
