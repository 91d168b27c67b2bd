package org.pascaline.lab.monitoring;

import io.agroal.api.AgroalDataSource;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.acquisition.Alarms;
import org.pascaline.lab.runs.Evaluated;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.servers.Servers;
import org.pascaline.method.Release;

/** The figures for Prometheus. Nothing here is loaded before it is first needed. */
@ApplicationScoped
public class Metrics {
  @Inject Census census;
  @Inject Acquisitions acquisitions;
  @Inject Alarms alarms;
  @Inject Servers servers;
  @Inject AgroalDataSource pool;

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Counter signOffs =
      Counter.builder("pascaline.sign.offs")
          .description("Certificates issued by this server")
          .register(registry);
  private final Timer evaluations =
      Timer.builder("pascaline.evaluation")
          .description("Evaluations of runs on this server")
          .serviceLevelObjectives(millis(100, 300, 1000, 3000, 10_000, 30_000, 100_000))
          .register(registry);
  private @Nullable JvmGcMetrics collections;

  /** In Prometheus's text format. */
  public synchronized String scrape() {
    if (collections == null) {
      collections = new JvmGcMetrics();
      Stream.of(
              collections,
              new JvmMemoryMetrics(),
              new JvmThreadMetrics(),
              new ProcessorMetrics(),
              new UptimeMetrics())
          .forEach(binder -> binder.bindTo(registry));
      addGauges();
    }
    return registry.scrape();
  }

  /** Counts an answered request. The labels must come from small sets. */
  public void answered(String area, String method, int status, Duration time) {
    Timer.builder("http.server.requests")
        .description("Answered requests")
        .tags("area", area, "method", method, "status", Integer.toString(status))
        .serviceLevelObjectives(millis(50, 200, 1000, 5000))
        .register(registry)
        .record(time);
  }

  void evaluated(@Observes Evaluated evaluation) {
    evaluations.record(evaluation.time());
  }

  void signedOff() {
    signOffs.increment();
  }

  @PreDestroy
  synchronized void close() {
    if (collections != null) {
      collections.close();
    }
    registry.close();
  }

  private void addGauges() {
    gauge(
        "pascaline.release",
        "Always 1",
        () -> 1,
        "version",
        Release.VERSION,
        "server",
        servers.name());
    for (RunState state : RunState.values()) {
      gauge(
          "pascaline.runs",
          "Runs of the laboratory",
          () -> census.runs(state),
          "state",
          state.name().toLowerCase(Locale.ROOT));
    }
    gauge(
        "pascaline.running.runs",
        "Runs on this server's bench",
        () ->
            acquisitions.all().keySet().stream()
                .filter(id -> acquisitions.elsewhere(id).isEmpty())
                .count());
    gauge(
        "pascaline.alarms", "Rigs whose safe state is not confirmed", () -> alarms.active().size());
    pool.getConfiguration().setMetricsEnabled(true);
    String connections = "pascaline.pool.connections";
    String meaning = "Connections to the database";
    gauge(connections, meaning, () -> pool.getMetrics().activeCount(), "state", "active");
    gauge(connections, meaning, () -> pool.getMetrics().availableCount(), "state", "idle");
    gauge(
        "pascaline.pool.waiting",
        "Threads that wait for a connection",
        () -> pool.getMetrics().awaitingCount());
  }

  private void gauge(String name, String meaning, Supplier<Number> value, String... labels) {
    Gauge.builder(name, value).description(meaning).tags(labels).register(registry);
  }

  private static Duration[] millis(long... bounds) {
    return Arrays.stream(bounds).mapToObj(Duration::ofMillis).toArray(Duration[]::new);
  }
}
