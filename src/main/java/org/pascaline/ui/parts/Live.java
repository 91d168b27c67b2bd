package org.pascaline.ui.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.UI;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Keeps a component up to date by push, for as long as it is shown. */
public final class Live {
  private Live() {}

  /**
   * Refreshes the component whenever there is news.
   *
   * @param subscribe takes a callback, and returns what ends the subscription
   */
  public static void follow(
      Component component, UnaryOperator<Runnable> subscribe, Runnable refresh) {
    Runnable update =
        () -> {
          if (component.isAttached()) {
            refresh.run();
          }
        };
    whileAttached(component, ui -> subscribe.apply(() -> ui.accessSynchronously(update::run)));
  }

  /** Subscribes at each attachment, and ends that subscription at the detachment. */
  static void whileAttached(Component component, Function<UI, Runnable> subscribe) {
    component.addAttachListener(
        attach -> {
          Runnable unsubscribe = subscribe.apply(attach.getUI());
          component.addDetachListener(
              detach -> {
                unsubscribe.run();
                detach.unregisterListener();
              });
        });
  }

  /** Sends nothing to the browser if the text is the same. */
  public static void setText(HasText component, String text) {
    if (!text.equals(component.getText())) {
      component.setText(text);
    }
  }
}
