package org.pascaline.ui.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Time;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.acquisition.Alarms;
import org.pascaline.metrology.Refusal;

/**
 * Takes a page away when its session has ended or its person has lost a role. It asks the database,
 * so a change made through another server counts too.
 */
@ApplicationScoped
public class OpenPages {
  private static final Logger LOG = Logger.getLogger(OpenPages.class);
  private static final long SECONDS_BETWEEN = 2;
  private static final Duration SHORTEST_TIME_OUT = Duration.ofSeconds(10);
  private static final Duration LONGEST_TIME_OUT = Duration.ofDays(7);
  private static final long MOST_MILLIS_BETWEEN_REPORTS = 30_000;

  /** Only what a hand does. A pushed update can make the browser send requests too. */
  private static final List<String> ACTIVITY = List.of("click", "keyup", "wheel");

  private record Page(Visit visit, Set<Role> roles) {}

  @Inject Session session;
  @Inject Acquisitions acquisitions;
  @Inject Alarms alarms;

  private final Map<UI, Page> pages = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  /** Notes that the signed-in person has come to a page in this window. */
  public void entered(UI ui, Actor actor) {
    Visit visit = session.visit().orElseThrow();
    visit.touch(Time.now());
    if (pages.put(ui, new Page(visit, actor.roles())) == null) {
      ui.addDetachListener(detach -> pages.remove(ui));
      int period = (int) Math.min(MOST_MILLIS_BETWEEN_REPORTS, session.timeOut().toMillis() / 4);
      for (String type : ACTIVITY) {
        ui.getElement()
            .addEventListener(
                type, event -> session.visit().ifPresent(now -> now.touch(Time.now())))
            .throttle(period)
            .allowInert();
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A round handles its own failures.
  void start(@Observes StartupEvent event) {
    if (session.timeOut().compareTo(SHORTEST_TIME_OUT) < 0
        || session.timeOut().compareTo(LONGEST_TIME_OUT) > 0) {
      throw new Refusal("pascaline.idle-timeout must be from 10s to 7d, such as 30m.");
    }
    timer.scheduleWithFixedDelay(
        () -> pages.forEach(this::look), SECONDS_BETWEEN, SECONDS_BETWEEN, TimeUnit.SECONDS);
  }

  void stop(@Observes ShutdownEvent event) {
    timer.shutdown();
  }

  /** Without the session's lock, which a slow database would keep from the stop button. */
  @SuppressWarnings("FutureReturnValueIgnored") // The session's error handler gets a failure.
  private void look(UI ui, Page page) {
    try {
      // Every page shows the bench, and whoever watches it must be able to press Stop.
      if (page.roles.contains(Role.OPERATOR)
          && !(acquisitions.all().isEmpty() && alarms.active().isEmpty())) {
        page.visit.touch(Time.now());
      }
      if (!mayStay(page)) {
        ui.access(() -> takeAway(ui, page));
      }
    } catch (UIDetachedException gone) {
      pages.remove(ui);
    } catch (RuntimeException e) {
      LOG.debug("An open page could not be checked", e);
    }
  }

  private boolean mayStay(Page page) {
    return session
        .actorOf(page.visit)
        .filter(now -> now.roles().containsAll(page.roles))
        .isPresent();
  }

  private void takeAway(UI ui, Page page) {
    // Once more under the lock: this very session may have been changing its password.
    if (!mayStay(page) && pages.remove(ui, page)) {
      // What is hidden sends nothing and takes nothing, even if the browser does not reload.
      ui.getChildren().forEach(child -> child.setVisible(false));
      ui.getPage().reload();
    }
  }
}
