package org.pascaline.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.pascaline.lab.Role;
import org.pascaline.lab.accounts.FirstStart;
import org.pascaline.lab.database.Chosen;
import org.pascaline.lab.servers.Servers;
import org.pascaline.lab.settings.OwnAddress;
import org.pascaline.lab.settings.Settings;
import org.pascaline.lab.startup.Demo;
import org.pascaline.method.Release;

/** Says how to get in once the server is listening, and waits for its end. */
public class Server implements QuarkusApplication {
  /** Set by the command, since Quarkus makes this class itself. */
  static volatile Runnable onceUp = () -> {};

  @Inject Servers servers;
  @Inject FirstStart firstStart;
  @Inject Settings settings;

  @Inject OwnAddress ownAddress;

  @Inject
  @ConfigProperty(name = "pascaline.data")
  String folder;

  @Override
  public int run(String... args) {
    onceUp.run();
    String address = ownAddress.get();
    StringBuilder text = new StringBuilder();
    text.append(Release.NAME).append(" is running at ").append(address).append('\n');
    text.append("Its data are in ").append(folder).append('\n');
    if (servers.isShared()) {
      text.append("It is the server ").append(servers.name()).append(" of the laboratory in ");
      text.append(Chosen.database().description()).append('\n');
    }
    text.append('\n');
    if (firstStart.isPending()) {
      text.append("Open this link to create the administrator:\n  ");
      text.append(address).append("setup/").append(firstStart.code()).append("\n\n");
    } else if (settings.laboratory().demo()) {
      text.append("Demo accounts, each with the password ").append(Demo.PASSWORD).append(":\n");
      Stream.of(Role.values())
          .forEach(role -> text.append("  ").append(Demo.username(role)).append('\n'));
      text.append('\n');
    }
    System.out.println(text.append("Stop it with Ctrl-C."));
    Quarkus.waitForExit();
    return 0;
  }
}
