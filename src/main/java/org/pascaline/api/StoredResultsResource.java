package org.pascaline.api;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.pascaline.lab.runs.StoredResults;

/** Results that later plans take as inputs. */
@Path("stored-results")
@Tag(name = "Data and results")
public class StoredResultsResource {
  @Inject Caller caller;
  @Inject StoredResults results;

  /** The type is one of those in the {@code offers} of the run's result. */
  record Saving(long run, String type, String name) {}

  @GET
  @Operation(summary = "Lists the results that a plan can name as {\"stored\": id}")
  public List<StoredResults.Entry> listStoredResults() {
    return results.list();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Gives one as an input of run.json")
  public JsonNode getStoredResult(@PathParam("id") long id) {
    return results.input(id);
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Saves what that revision of a run offers (operator, reviewer)")
  public StoredResults.Entry saveResult(
      @QueryParam("revision") @Nullable Integer revision, Saving saving) {
    return results.save(
        caller.actor(), Bodies.required(saving).run(), revision, saving.type(), saving.name());
  }

  @POST
  @Path("{id}/retire")
  @Operation(summary = "Takes one off the list (operator, reviewer)")
  public StoredResults.Entry retireResult(@PathParam("id") long id) {
    return results.retire(caller.actor(), id);
  }
}
