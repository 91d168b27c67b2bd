package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Missing;
import org.pascaline.lab.register.DeviceImport;
import org.pascaline.lab.register.Imported;
import org.pascaline.lab.register.ListImport;
import org.pascaline.lab.register.StandardImport;
import org.pascaline.metrology.Refusal;

/** Brings spreadsheets into the register. */
@Path("imports/{list}")
@Tag(name = "Register")
public class ImportsResource {
  @Inject Caller caller;
  @Inject DeviceImport devices;
  @Inject StandardImport standards;

  @POST
  @Consumes(MediaType.WILDCARD)
  @Operation(
      summary =
          "Imports all rows or none: devices (operator, administrator) or standards"
              + " (administrator)")
  public Imported importList(
      @PathParam("list") String list, @QueryParam("trial") @Nullable String trial, byte[] file) {
    // Read as a boolean, trial=1 would be false and the file would be entered.
    if (trial != null && !trial.matches("true|false")) {
      throw new Refusal("trial must be true or false.");
    }
    return named(list).bring(caller.actor(), Bodies.required(file), "true".equals(trial));
  }

  @GET
  @Path("template")
  @Operation(summary = "Gives a blank list of devices or standards, as csv or xlsx")
  public Response importTemplate(
      @PathParam("list") String list, @QueryParam("format") @DefaultValue("csv") String format) {
    return Bodies.sheets(named(list).template(), format, list);
  }

  private ListImport named(String list) {
    return switch (list) {
      case "devices" -> devices;
      case "standards" -> standards;
      default -> throw new Missing("There is no such list. Choose devices or standards.");
    };
  }
}
