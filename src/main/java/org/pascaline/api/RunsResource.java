package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.pascaline.api.RunBodies.RunBody;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.runs.Concessions;
import org.pascaline.lab.runs.Planning;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.RunSummary;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.Statements;
import org.pascaline.method.Ambient;

/** Plans and lists runs. */
@Path("runs")
@Tag(name = "Runs")
public class RunsResource {
  @Inject Caller caller;
  @Inject Runs runs;
  @Inject Planning planning;
  @Inject Concessions concessions;
  @Inject RunBodies bodies;

  /** Why a run may use a standard that is overdue or outside its range. */
  record Leave(String reason) {}

  /** Each may be left out. */
  record StatementsRequest(
      @JsonSetter(nulls = Nulls.SET) @Nullable LocalDate receivedOn,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String condition,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String adjustment,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String remarks) {}

  @GET
  @Operation(summary = "Lists runs, newest first")
  public List<RunSummary> listRuns(
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("state") Set<RunState> states,
      @QueryParam("offset") @DefaultValue("0") int offset,
      @QueryParam("limit") @DefaultValue("50") int limit) {
    return runs.search(
        search,
        states.isEmpty() ? EnumSet.allOf(RunState.class) : states,
        new Slice(offset, limit));
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Plans a run (operator)")
  public RunBody planRun(PlanRequest request) {
    return bodies.of(planning.plan(caller.actor(), Bodies.required(request).plan()));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Gives a run")
  public RunBody getRun(@PathParam("id") long id) {
    return bodies.of(runs.get(id));
  }

  @PUT
  @Path("{id}")
  @Operation(summary = "Corrects the plan of a run that is not submitted (operator)")
  public RunBody correctRun(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      PlanRequest request) {
    return bodies.of(
        planning.correct(caller.actor(), id, revision, Bodies.required(request).plan()));
  }

  @POST
  @Path("{id}/repeat")
  @ResponseStatus(201)
  @Operation(summary = "Plans the same calibration again, with today's standards (operator)")
  public RunBody repeatRun(@PathParam("id") long id) {
    return bodies.of(planning.repeat(caller.actor(), id));
  }

  @PUT
  @Path("{id}/ambient")
  @Operation(summary = "Records the room's conditions: K, Pa, and humidity from 0 to 1 (operator)")
  public RunBody recordAmbient(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      Ambient ambient) {
    return bodies.of(
        planning.recordAmbient(caller.actor(), id, revision, Bodies.required(ambient)));
  }

  @PUT
  @Path("{id}/statements")
  @Operation(
      summary = "Sets what the certificate says of receipt, adjustment and deviations (operator)")
  public RunBody setStatements(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      StatementsRequest request) {
    Statements statements =
        new Statements(
            Bodies.required(request).receivedOn(),
            request.condition(),
            request.adjustment(),
            request.remarks());
    return bodies.of(planning.state(caller.actor(), id, revision, statements));
  }

  @POST
  @Path("{id}/concessions")
  @Operation(summary = "Allows the run in spite of its objections (reviewer)")
  public RunBody allowRun(
      @PathParam("id") long id, @QueryParam("revision") @Nullable Integer revision, Leave leave) {
    return bodies.of(
        concessions.grant(caller.actor(), id, revision, Bodies.required(leave).reason()));
  }

  @GET
  @Path("{id}/history")
  @Operation(summary = "Gives the run's steps in the audit trail")
  public List<AuditEntry> runHistory(@PathParam("id") long id) {
    return runs.history(runs.get(id));
  }
}
