package org.pascaline.lab.settings;

import io.quarkus.vertx.http.HttpServer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Where this server listens. Known once it does. */
@ApplicationScoped
public class OwnAddress {
  @Inject HttpServer server;

  @Inject
  @ConfigProperty(name = "quarkus.http.host")
  String host;

  /** It ends in a slash. */
  public String get() {
    boolean secure = server.getSecurePort() > 0;
    return (secure ? "https://" : "http://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + (secure ? server.getSecurePort() : server.getPort())
        + "/";
  }
}
