package org.pascaline.ui.shell;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Inline;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import java.util.List;

/** Loads our style sheets and elements beside Vaadin's precompiled bundle. */
@Push
public class AppShell implements AppShellConfigurator {

  @Override
  public void configurePage(AppShellSettings settings) {
    settings.setPageTitle("Pascaline");
    settings.addFavIcon("icon", "pascaline/icon.svg", "any");
    settings.addLink("stylesheet", "webjars/uplot/1.6.30/dist/uPlot.min.css");
    settings.addLink("stylesheet", "pascaline/theme.css");
    settings.addLink("stylesheet", "pascaline/register.css");
    settings.addLink("stylesheet", "pascaline/typing-grid.css");
    for (String module : List.of("keyboard", "plot", "typing-grid")) {
      settings.addInlineWithContents(
          "<script type=\"module\" src=\"pascaline/" + module + ".js\"></script>",
          Inline.Wrapping.NONE);
    }
  }
}
