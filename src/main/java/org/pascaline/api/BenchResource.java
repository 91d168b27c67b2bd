package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.pascaline.api.RunBodies.RunBody;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.acquisition.Alarms;
import org.pascaline.lab.acquisition.Progress;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Runs;
import org.pascaline.metrology.units.Unit;

/** Starts, watches and aborts runs on the bench. */
@Path("runs")
@Tag(name = "Bench")
public class BenchResource {
  @Inject Caller caller;
  @Inject Runs runs;
  @Inject Acquisitions acquisitions;
  @Inject Alarms alarms;
  @Inject RunBodies bodies;

  /**
   * A request to the person at the bench: for a reading in {@code unit}, a decision, or else a
   * confirmation.
   */
  record OpenQuestion(
      long number,
      String text,
      @Nullable String unit,
      GridBody.@Nullable GridCell cell,
      boolean yesOrNo) {
    static @Nullable OpenQuestion of(Progress.@Nullable Question question) {
      if (question == null) {
        return null;
      }
      Unit unit = question.unit();
      Progress.Place place = question.place();
      return new OpenQuestion(
          question.number(),
          question.text(),
          unit == null ? null : unit.symbol(),
          place == null ? null : GridBody.GridCell.of(place),
          question.yesOrNo());
    }
  }

  /** Where a run is; the lists are empty unless it is running. */
  record RunProgress(
      RunState state,
      double fraction,
      List<String> steps,
      List<ReadingBody> readings,
      @Nullable OpenQuestion question,
      List<GridBody> grids,
      List<Long> companions) {}

  /**
   * The answer to the question with that number.
   *
   * @param value in the question's unit
   * @param confirmed the decision, or that a reading far from nominal is meant
   */
  record Answer(
      long question,
      @JsonSetter(nulls = Nulls.SET) @Nullable Double value,
      @JsonSetter(nulls = Nulls.SET) @Nullable Boolean confirmed) {}

  /** How the rig was made safe. */
  record AllClear(String note) {}

  @POST
  @Path("{id}/start")
  @ResponseStatus(202)
  @Operation(
      summary = "Starts a planned run, or resumes an aborted or interrupted one (operator)",
      description = "Each `with` names another run whose device is on the same manifold.")
  public RunBody startRun(@PathParam("id") long id, @QueryParam("with") List<Long> companions) {
    return bodies.of(acquisitions.start(caller.actor(), id, companions));
  }

  @GET
  @Path("{id}/companions")
  @Operation(summary = "Lists the runs that could be started with this one, on one manifold")
  public List<Long> possibleCompanions(@PathParam("id") long id) {
    return acquisitions.possibleCompanions(id).stream().map(Run::id).toList();
  }

  /** Starts it alone. */
  public RunBody startRun(long id) {
    return startRun(id, List.of());
  }

  @POST
  @Path("{id}/abort")
  @ResponseStatus(202)
  @Operation(summary = "Asks a running run to stop; it is aborted once the rig is safe")
  public RunBody abortRun(@PathParam("id") long id) {
    acquisitions.abort(caller.actor(), id);
    return bodies.of(runs.get(id));
  }

  @GET
  @Path("{id}/progress")
  @Operation(summary = "Gives the latest steps and readings, and the open question")
  public RunProgress runProgress(@PathParam("id") long id) {
    RunState state = runs.get(id).state();
    return acquisitions
        .progress(id)
        .map(
            live ->
                new RunProgress(
                    state,
                    live.fraction(),
                    live.steps(),
                    ReadingBody.of(live.readings()),
                    OpenQuestion.of(live.question()),
                    live.grids().stream().map(GridBody::of).toList(),
                    live.companions()))
        .orElse(
            new RunProgress(
                state,
                state == RunState.PLANNED || state == RunState.RUNNING ? 0 : 1,
                List.of(),
                List.of(),
                null,
                List.of(),
                List.of()));
  }

  @POST
  @Path("{id}/answer")
  @Operation(summary = "Answers for an instrument that is read or worked by hand (operator)")
  public void answerQuestion(@PathParam("id") long id, Answer answer) {
    acquisitions.answer(
        caller.actor(), id, Bodies.required(answer).question(), answer.value(), answer.confirmed());
  }

  @GET
  @Path("alarms")
  @Operation(summary = "Lists the rigs whose safe state is not confirmed")
  public List<Alarms.Alarm> listAlarms() {
    return alarms.active();
  }

  @POST
  @Path("{id}/clear-alarm")
  @Operation(summary = "Records that the rig was made safe by hand (operator, administrator)")
  public void clearAlarm(@PathParam("id") long id, AllClear allClear) {
    alarms.clear(caller.actor(), id, Bodies.required(allClear).note());
  }
}
