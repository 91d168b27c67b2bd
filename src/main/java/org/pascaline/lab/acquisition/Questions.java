package org.pascaline.lab.acquisition;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.instruments.Traffic;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Time;
import org.pascaline.lab.acquisition.Progress.Place;
import org.pascaline.lab.acquisition.Progress.Question;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** Puts a run's questions to whoever is watching it, one at a time, and waits for the answers. */
final class Questions {
  /** How long a request on the way to the safe state may stay open before it becomes an alarm. */
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static final Duration GLANCE = Duration.ofMillis(50);

  /** Numbers differ between runs and between attempts, so that a stale page answers nothing. */
  private static final AtomicLong NUMBERS = new AtomicLong(Time.now().toEpochMilli());

  /** Records what a person did for those runs, or refuses. */
  interface Minutes {
    void take(List<Long> runs, String words);
  }

  private record Open(
      Question question,
      List<Long> runs,
      DoubleFunction<Optional<String>> doubt,
      DoubleConsumer taken,
      CompletableFuture<Double> answer) {}

  private final List<Long> runs;
  private final Traffic log;
  private final Runnable changed;
  private final Runnable checkForStop;
  private volatile @Nullable Open open;
  private volatile boolean securing;
  private volatile boolean deserted;

  /** What the operator has confirmed, if nothing was read or moved by hand since. */
  private volatile String justDone = "";

  /** The check throws once the runs have been asked to stop. */
  Questions(List<Long> runs, Traffic log, Runnable changed, Runnable checkForStop) {
    this.runs = runs;
    this.log = log;
    this.changed = changed;
    this.checkForStop = checkForStop;
  }

  static long nextNumber() {
    return NUMBERS.incrementAndGet();
  }

  Attendant on(String instrument) {
    return new Attendant() {
      @Override
      public double read(String request, Unit unit) {
        return unit.toSi(ask(instrument + ": " + request, unit));
      }

      @Override
      public void carryOut(String request) {
        ask(instrument + ": " + request, null);
      }
    };
  }

  /** For the rig as a whole. The way to the safe state does not ask for what was just done. */
  Attendant operator() {
    return new Attendant() {
      @Override
      public double read(String request, Unit unit) {
        return unit.toSi(ask(request, unit));
      }

      @Override
      public void carryOut(String request) {
        if (!securing || !request.equals(justDone)) {
          ask(request, null);
          justDone = request;
        }
      }
    };
  }

  /**
   * Asks for the reading of a cell, and returns it in that unit.
   *
   * @param doubt says why a value has to be confirmed, if it has
   * @param taken is given the value before the question closes
   */
  double read(
      String text,
      Unit unit,
      Place place,
      List<Long> owners,
      DoubleFunction<Optional<String>> doubt,
      DoubleConsumer taken) {
    Question question = new Question(nextNumber(), text, unit, place, false);
    return await(new Open(question, owners, doubt, taken, new CompletableFuture<>()));
  }

  boolean decide(String text) {
    return ask(new Question(nextNumber(), text, null, null, true)) > 0;
  }

  @Nullable Question current() {
    Open now = open;
    return now == null || now.answer.isDone() ? null : now.question;
  }

  /** From now on a request is not ended by an abort, but by its time. */
  void secure() {
    securing = true;
  }

  /** The server is stopping, so nobody can answer any more. */
  void desert() {
    deserted = true;
  }

  /**
   * Answers the open question.
   *
   * @param value in the question's unit; ignored where it has none
   * @param confirmed the decision, or whether a doubtful reading is meant
   */
  synchronized void answer(
      long number, @Nullable Double value, @Nullable Boolean confirmed, Minutes minutes) {
    Open now = open;
    if (now == null || now.question.number() != number || now.answer.isDone()) {
      throw new Conflict("That question is no longer open.");
    }
    Unit unit = now.question.unit();
    boolean yes = Objects.equals(confirmed, true);
    double answer = yes ? 1 : 0;
    String said = "done";
    if (unit != null) {
      answer = value == null ? Double.NaN : value;
      requireFinite(answer, unit);
      said = unit.after(Rounded.digits(answer, 17)) + confirmation(now.doubt.apply(answer), yes);
    } else if (now.question.yesOrNo()) {
      if (confirmed == null) {
        throw new Refusal("Say yes or no: \"confirmed\" is missing.");
      }
      said = yes ? "yes" : "no";
    }
    String words = now.question.text() + " → " + said;
    minutes.take(now.runs, words);
    log.note(words);
    now.taken.accept(answer);
    now.answer.complete(answer);
  }

  static void requireFinite(double value, Unit unit) {
    if (!Double.isFinite(unit.toSi(value))) {
      throw new Refusal("The reading is missing.");
    }
  }

  /** What the record says of a doubt. One that is not confirmed is thrown. */
  static String confirmation(Optional<String> doubt, boolean confirmed) {
    if (doubt.isPresent() && !confirmed) {
      throw new Doubt(doubt.get() + " Confirm it, or type it again.");
    }
    return doubt.isPresent() ? ", confirmed though far from nominal" : "";
  }

  private double ask(String text, @Nullable Unit unit) {
    return ask(new Question(nextNumber(), text, unit));
  }

  private double ask(Question question) {
    return await(
        new Open(
            question, runs, value -> Optional.empty(), value -> {}, new CompletableFuture<>()));
  }

  private double await(Open asked) {
    String text = asked.question.text();
    if (!asked.question.yesOrNo()) {
      justDone = "";
    }
    log.note(text);
    open = asked;
    changed.run();
    try {
      for (Duration waited = Duration.ZERO;
          !deserted && (!securing || waited.compareTo(PATIENCE) < 0);
          waited = waited.plus(GLANCE)) {
        if (!securing) {
          checkForStop.run();
        }
        try {
          return asked.answer.get(GLANCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          // Look for a stop, and wait on.
        } catch (InterruptedException | ExecutionException e) {
          break;
        }
      }
      throw new InstrumentFault("Nobody answered the request \"" + text + "\"");
    } finally {
      open = null;
      changed.run();
    }
  }
}
