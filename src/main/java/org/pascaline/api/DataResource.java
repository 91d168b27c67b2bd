package org.pascaline.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.pascaline.api.RunBodies.RunBody;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Typed;
import org.pascaline.lab.runs.Evaluations;
import org.pascaline.lab.runs.RawFile;
import org.pascaline.lab.runs.Runs;
import org.pascaline.lab.runs.UnderWay;
import org.pascaline.lab.runs.Uploads;
import org.pascaline.lab.traces.Traces;
import org.pascaline.method.Result;
import org.pascaline.metrology.uncertainty.MonteCarlo;

/** A run's raw data and its result. */
@Path("runs")
@Tag(name = "Data and results")
public class DataResource {
  @Inject Caller caller;
  @Inject Runs runs;
  @Inject Uploads uploads;
  @Inject Traces traces;
  @Inject Evaluations evaluations;
  @Inject UnderWay underWay;
  @Inject RunBodies bodies;

  /** Why a measurement is left out. */
  record Exclusion(String reason) {}

  @PUT
  @Path("{id}/files/{name}")
  @Consumes(MediaType.WILDCARD)
  @Operation(summary = "Keeps a data file with a run from files (operator)")
  public RawFile uploadFile(
      @PathParam("id") long id, @PathParam("name") String name, byte[] bytes) {
    RawFile file = uploads.add(caller.actor(), id, name, Bodies.required(bytes));
    traces.prepare(file, bytes);
    return file;
  }

  @GET
  @Path("{id}/files/{name}/traces")
  @Operation(summary = "Gives the channels of a raw file as one table, in csv or xlsx")
  public Response exportTraces(
      @PathParam("id") long id,
      @PathParam("name") String name,
      @QueryParam("format") @DefaultValue("csv") String format) {
    return Bodies.sheets(List.of(traces.open(runs.get(id), name).sheet()), format, "traces");
  }

  @GET
  @Path("{id}/files/{name}")
  @Produces(MediaType.APPLICATION_OCTET_STREAM)
  @Operation(summary = "Gives a raw file, byte for byte")
  public Response downloadFile(@PathParam("id") long id, @PathParam("name") String name) {
    return Bodies.download(runs.file(runs.get(id), name), MediaType.APPLICATION_OCTET_STREAM, name);
  }

  @GET
  @Path("{id}/archive")
  @Produces("application/zip")
  @Operation(summary = "Gives run.json and the raw files, for pascaline evaluate")
  public Response downloadArchive(@PathParam("id") long id) {
    return Bodies.download(runs.archive(runs.get(id)), "application/zip", "run-" + id + ".zip");
  }

  @PUT
  @Path("{id}/measurements")
  @Consumes(MediaType.APPLICATION_JSON)
  @RequestBody(
      description = "The list \"measurements\" of run.json.",
      content = @Content(schema = @Schema(implementation = Object[].class)))
  @Operation(summary = "Maps the columns of uploaded files to roles (operator)")
  public RunBody mapColumns(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      JsonNode measurements) {
    return bodies.of(uploads.map(caller.actor(), id, revision, Bodies.required(measurements)));
  }

  @PUT
  @Path("{id}/measurements/{number}/exclusion")
  @Operation(summary = "Leaves a measurement, counted from 1, out of the evaluation (operator)")
  public RunBody excludeMeasurement(
      @PathParam("id") long id, @PathParam("number") int number, Exclusion exclusion) {
    String reason = Typed.required("The reason", Bodies.required(exclusion).reason());
    return bodies.of(evaluations.exclude(caller.actor(), id, number, reason));
  }

  @DELETE
  @Path("{id}/measurements/{number}/exclusion")
  @Operation(summary = "Takes an excluded measurement in again (operator)")
  public RunBody includeMeasurement(@PathParam("id") long id, @PathParam("number") int number) {
    return bodies.of(evaluations.exclude(caller.actor(), id, number, ""));
  }

  @POST
  @Path("{id}/evaluate")
  @Operation(
      summary = "Evaluates the raw data (operator)",
      description = "The run comes back EVALUATED, or REFUSED with the cause as its remark.")
  public RunBody evaluateRun(@PathParam("id") long id) {
    return bodies.of(evaluations.evaluate(caller.actor(), id));
  }

  @GET
  @Path("{id}/evaluation")
  @Operation(summary = "Says how far the run's evaluation is, while it is being computed")
  public UnderWay.Stage evaluationStage(@PathParam("id") long id) {
    return underWay.of(id).orElseThrow(() -> new Missing("Run " + id + " is not being evaluated."));
  }

  @DELETE
  @Path("{id}/evaluation")
  @Operation(summary = "Cancels the evaluation, and leaves the run as it was (operator)")
  public void cancelEvaluation(@PathParam("id") long id) {
    underWay.cancel(caller.actor(), id);
  }

  @GET
  @Path("{id}/result")
  @Operation(summary = "Gives the result as pascaline evaluate --json prints it, or as csv or xlsx")
  public Response runResult(
      @PathParam("id") long id,
      @QueryParam("plots") boolean plots,
      @QueryParam("format") @DefaultValue("json") String format) {
    return Bodies.result(runs.result(runs.get(id)), format, plots, "run-" + id);
  }

  @POST
  @Path("{id}/monte-carlo")
  @Operation(summary = "Gives the result with its Monte Carlo check, and keeps nothing")
  public Response checkRun(
      @PathParam("id") long id,
      @QueryParam("trials") @DefaultValue("1000000") int trials,
      @QueryParam("seed") @DefaultValue("1") long seed) {
    Result checked =
        evaluations.monteCarlo(runs.get(id), MonteCarlo.Plan.fixed(trials, seed)).get();
    return Bodies.result(checked, "json", false, "");
  }
}
