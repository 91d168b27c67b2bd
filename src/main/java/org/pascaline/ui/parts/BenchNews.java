package org.pascaline.ui.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import java.util.ArrayList;
import java.util.List;
import org.pascaline.lab.acquisition.Watchers;

/** Brings the bench's progress to all parts of one window at once, and so in one message. */
public final class BenchNews {
  private final List<Runnable> followers = new ArrayList<>();
  private Runnable unsubscribe = () -> {};

  private BenchNews() {}

  /** Refreshes the component at any progress on the bench, for as long as it is shown. */
  public static void follow(Component component, Watchers watchers, Runnable refresh) {
    Live.whileAttached(component, ui -> of(ui).add(refresh, watchers, ui));
  }

  private static BenchNews of(UI ui) {
    if (ComponentUtil.getData(ui, BenchNews.class) == null) {
      ComponentUtil.setData(ui, BenchNews.class, new BenchNews());
    }
    return ComponentUtil.getData(ui, BenchNews.class);
  }

  /** Returns what removes it again. */
  private Runnable add(Runnable follower, Watchers watchers, UI ui) {
    if (followers.isEmpty()) {
      unsubscribe =
          watchers.watchBench(
              () -> ui.accessSynchronously(() -> List.copyOf(followers).forEach(Runnable::run)));
    }
    followers.add(follower);
    return () -> remove(follower);
  }

  private void remove(Runnable follower) {
    followers.remove(follower);
    if (followers.isEmpty()) {
      unsubscribe.run();
    }
  }
}
