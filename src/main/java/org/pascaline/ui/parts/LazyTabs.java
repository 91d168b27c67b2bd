package org.pascaline.ui.parts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.tabs.Tab;
import com.vaadin.flow.component.tabs.TabSheet;
import java.util.function.Supplier;

/** Tabs whose content is built when it is first shown. */
public final class LazyTabs extends TabSheet {
  public void add(String name, Supplier<? extends Component> content) {
    Div place = new Div();
    Tab tab = add(name, place);
    Runnable fill =
        () -> {
          if (tab.equals(getSelectedTab()) && place.getComponentCount() == 0) {
            place.add(content.get());
          }
        };
    addSelectedChangeListener(change -> fill.run());
    fill.run();
  }
}
