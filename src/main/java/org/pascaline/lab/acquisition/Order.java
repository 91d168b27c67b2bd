package org.pascaline.lab.acquisition;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Typed;
import org.pascaline.lab.acquisition.LiveAcquisition.Stop;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunTransitions;

/** What a person asks of a bench, on whichever server that is. Their role has been checked. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
  @JsonSubTypes.Type(Order.Start.class),
  @JsonSubTypes.Type(Order.Abort.class),
  @JsonSubTypes.Type(Order.Answer.class),
  @JsonSubTypes.Type(Order.Correct.class),
  @JsonSubTypes.Type(Order.Test.class)
})
interface Order {
  /** The services of the server that has the bench. */
  record Hands(OwnBench bench, RunTransitions transitions, Probes probes) {}

  /** Only a test has a finding. */
  Optional<Probes.Finding> carryOut(Hands hands);

  record Start(Actor actor, Set<Long> runs) implements Order {
    @Override
    public Optional<Probes.Finding> carryOut(Hands hands) {
      hands.bench().start(actor, runs);
      return Optional.empty();
    }
  }

  record Abort(Actor actor, long run) implements Order {
    @Override
    public Optional<Probes.Finding> carryOut(Hands hands) {
      hands
          .bench()
          .live(run)
          .requestStop(
              new Stop(RunState.ABORTED, actor.username(), "Aborted by " + actor.name() + "."));
      return Optional.empty();
    }
  }

  record Answer(
      Actor actor, long run, long question, @Nullable Double value, @Nullable Boolean confirmed)
      implements Order {
    @Override
    public Optional<Probes.Finding> carryOut(Hands hands) {
      hands
          .bench()
          .live(run)
          .questions()
          .answer(
              question,
              value,
              confirmed,
              (ids, words) -> hands.transitions().attended(actor, ids, "answered", words));
      return Optional.empty();
    }
  }

  record Correct(
      Actor actor, long run, Progress.Place place, double value, String reason, boolean confirmed)
      implements Order {
    @Override
    public Optional<Probes.Finding> carryOut(Hands hands) {
      LiveAcquisition live = hands.bench().live(run);
      live.grid(place.grid())
          .correct(
              place.cell(),
              value,
              Typed.required("The reason", reason),
              confirmed,
              (ids, words) -> {
                hands.transitions().attended(actor, ids, "corrected a reading", words);
                live.log().of("operator").note(words);
              });
      return Optional.empty();
    }
  }

  record Test(long instrument) implements Order {
    @Override
    public Optional<Probes.Finding> carryOut(Hands hands) {
      return Optional.of(hands.probes().testHere(instrument));
    }
  }
}
