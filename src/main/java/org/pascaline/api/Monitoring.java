package org.pascaline.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Set;
import org.pascaline.formats.Json;
import org.pascaline.lab.monitoring.Health;
import org.pascaline.lab.monitoring.Metrics;

/** The health checks, which need no sign-in and say only up or down, and the timing of requests. */
@ApplicationScoped
class Monitoring {
  private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "PUT", "DELETE");

  /** Ahead of authentication, whose refusals count too. */
  private static final int PRIORITY = 1001;

  @Inject Health health;
  @Inject Metrics metrics;

  void install(@Observes Router router) {
    router.get("/q/health/live").handler(request -> answer(request, true));
    router
        .getWithRegex("/q/health(/ready)?")
        .blockingHandler(request -> answer(request, health.isReady()), false);
  }

  void time(@Observes Filters filters) {
    filters.register(
        request -> {
          long begun = System.nanoTime();
          String area = area(request.normalizedPath());
          String method = request.request().method().name();
          request.addHeadersEndHandler(
              end ->
                  metrics.answered(
                      area,
                      METHODS.contains(method) ? method : "other",
                      request.response().getStatusCode(),
                      Duration.ofNanos(System.nanoTime() - begun)));
          request.next();
        },
        PRIORITY);
  }

  private static String area(String path) {
    if (path.startsWith("/api/")) {
      return "api";
    }
    return path.startsWith("/q/health") ? "health" : "pages";
  }

  private static void answer(RoutingContext request, boolean up) {
    request
        .response()
        .setStatusCode(up ? 200 : 503)
        .putHeader("Content-Type", "application/json")
        .putHeader("Cache-Control", "no-store")
        .end(Json.object().put("status", up ? "UP" : "DOWN").toString());
  }
}
