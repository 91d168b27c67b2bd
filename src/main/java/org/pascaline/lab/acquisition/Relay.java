package org.pascaline.lab.acquisition;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Missing;
import org.pascaline.lab.database.Outage;
import org.pascaline.lab.runs.RunTransitions;
import org.pascaline.lab.servers.Message;
import org.pascaline.lab.servers.Post;
import org.pascaline.lab.servers.Servers;
import org.pascaline.metrology.Refusal;

/** Takes an order to the server that has the bench, and brings back what became of it. */
@ApplicationScoped
class Relay {
  private static final Logger LOG = Logger.getLogger(Relay.class);

  /** A stalled server must not start a rig long after the person has given up. */
  private static final Duration VALID = Duration.ofSeconds(5);

  private static final Duration PATIENCE = Duration.ofSeconds(15);

  /** An order to stop has no expiry. */
  record Request(String key, @Nullable Instant expires, Order order) {}

  /** The type of the refusal is empty if the order was carried out. */
  record Reply(String key, String refusal, String message, Probes.@Nullable Finding finding) {}

  @Inject Servers servers;
  @Inject Post post;
  @Inject OwnBench bench;
  @Inject RunTransitions transitions;
  @Inject Probes probes;

  private final Map<String, CompletableFuture<Reply>> awaited = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();

  Optional<Probes.Finding> here(Order order) {
    return order.carryOut(new Order.Hands(bench, transitions, probes));
  }

  Optional<Probes.Finding> at(String server, Order order) {
    if (servers.isHere(server)) {
      return here(order);
    }
    boolean stop = order instanceof Order.Abort;
    if (!stop && !servers.isRunning(server)) {
      throw new Conflict(
          "The instruments are on the server "
              + server
              + ", which is not running. Start it, or"
              + " have an administrator move them to another server.");
    }
    Reply reply =
        ask(
            server,
            new Request(
                UUID.randomUUID().toString(), stop ? null : servers.now().plus(VALID), order));
    return switch (reply.refusal) {
      case "" -> Optional.ofNullable(reply.finding);
      case "Conflict" -> throw new Conflict(reply.message);
      case "Doubt" -> throw new Doubt(reply.message);
      case "Forbidden" -> throw new Forbidden(reply.message);
      case "Missing" -> throw new Missing(reply.message);
      default -> throw new Refusal(reply.message);
    };
  }

  void hear(@Observes Message message) {
    message
        .as(Request.class)
        .ifPresent(request -> threads.execute(() -> answer(message.from(), request)));
    message
        .as(Reply.class)
        .ifPresent(
            reply ->
                Optional.ofNullable(awaited.get(reply.key)).ifPresent(one -> one.complete(reply)));
  }

  @PreDestroy
  void close() {
    threads.shutdown();
  }

  private Reply ask(String server, Request request) {
    String advice = " Go to that bench to see what it is doing.";
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    awaited.put(request.key, reply);
    try {
      post.to(server, request);
      return reply
          .completeOnTimeout(
              conflict(request, "The server " + server + " does not answer." + advice),
              PATIENCE.toMillis(),
              TimeUnit.MILLISECONDS)
          .join();
    } catch (Refusal unsent) {
      return conflict(
          request, "The server " + server + " cannot be reached without the database." + advice);
    } finally {
      awaited.remove(request.key);
    }
  }

  private void answer(String asker, Request request) {
    try {
      post.to(asker, outcome(request));
    } catch (Refusal unsent) {
      LOG.debug("A reply was lost with the database", unsent);
    }
  }

  private Reply outcome(Request request) {
    try {
      if (request.expires != null && servers.now().isAfter(request.expires)) {
        return conflict(
            request, "The server " + servers.name() + " was too busy, and did nothing. Try again.");
      }
      return new Reply(request.key, "", "", here(request.order).orElse(null));
    } catch (Refusal refusal) {
      return new Reply(
          request.key,
          refusal.getClass().getSimpleName(),
          String.valueOf(refusal.getMessage()),
          null);
    } catch (RuntimeException e) {
      if (Outage.caused(e)) {
        return conflict(request, Outage.MESSAGE);
      }
      LOG.error("Another server's request failed", e);
      return conflict(
          request,
          "The server " + servers.name() + " met an internal fault, which its log describes.");
    }
  }

  private static Reply conflict(Request request, String message) {
    return new Reply(request.key, "Conflict", message, null);
  }
}
