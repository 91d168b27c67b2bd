package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.runs.Templates;

/** Plans that are saved under a name. */
@Path("templates")
@Tag(name = "Runs")
public class TemplatesResource {
  @Inject Caller caller;
  @Inject Templates templates;

  /** The plan's customer, serial number and day are not kept. */
  record TemplateRequest(String name, PlanRequest plan) {}

  @GET
  @Operation(summary = "Lists the templates")
  public List<Templates.Template> listTemplates() {
    return templates.list();
  }

  @POST
  @Operation(summary = "Saves a template, or replaces that revision of one of its name (operator)")
  public Templates.Template saveTemplate(
      @QueryParam("revision") @Nullable Integer revision, TemplateRequest request) {
    return templates.save(
        caller.actor(), Bodies.required(request).name(), revision, request.plan().plan());
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Removes that revision of a template (operator)")
  public void removeTemplate(@PathParam("id") long id, @QueryParam("revision") int revision) {
    templates.remove(caller.actor(), id, revision);
  }
}
