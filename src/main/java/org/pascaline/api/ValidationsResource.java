package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.pascaline.lab.Slice;
import org.pascaline.lab.validation.Validations;
import org.pascaline.validation.ValidationPdf;

/** Validation of the software on this installation. */
@Path("validations")
@Tag(name = "Validation")
public class ValidationsResource {
  private static final String PDF = "application/pdf";

  @Inject Caller caller;
  @Inject Validations validations;

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Runs the published examples, and keeps the report")
  public Validations.Validation validate() {
    return validations.run(caller.actor(), stage -> {});
  }

  @GET
  @Operation(summary = "Lists the validations, newest first")
  public List<Validations.Validation> listValidations(
      @QueryParam("offset") @DefaultValue("0") int offset,
      @QueryParam("limit") @DefaultValue("10") int limit) {
    return validations.list(new Slice(offset, limit));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Gives a validation's report")
  public Validations.Validation getValidation(@PathParam("id") long id) {
    return validations.get(id);
  }

  @GET
  @Path("{id}/pdf")
  @Produces(PDF)
  @Operation(summary = "Gives a validation's report, to print and sign")
  public Response downloadValidation(@PathParam("id") long id) {
    Validations.Validation validation = validations.get(id);
    return Bodies.download(ValidationPdf.render(validation.report()), PDF, validation.fileName());
  }
}
