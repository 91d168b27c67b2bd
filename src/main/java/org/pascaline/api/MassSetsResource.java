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
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.runs.Loadings;
import org.pascaline.methods.LoadAdvice;

/** The mass sets of pressure balances. */
@Path("mass-sets")
@Tag(name = "Traceability")
public class MassSetsResource {
  @Inject Caller caller;
  @Inject MassSets massSets;
  @Inject Loadings loadings;

  @GET
  @Operation(
      summary = "Lists the instruments that a plan can name as a mass set, by {\"stored\": id}")
  public List<RegisteredInstrument> listMassSets() {
    return massSets.list();
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Gives one as it stands today, as an input of run.json")
  public JsonNode getMassSet(@PathParam("id") long id) {
    return massSets.input(id, Time.today());
  }

  @POST
  @Path("{id}")
  @ResponseStatus(201)
  @Operation(
      summary = "Adds a calibration with its pieces to an instrument (reviewer, administrator)")
  public CalibrationBody addMasses(@PathParam("id") long id, MassSets.Weighing weighing) {
    return CalibrationBody.of(massSets.add(caller.actor(), id, Bodies.required(weighing), null));
  }

  @GET
  @Path("{id}/loading")
  @Operation(summary = "Says which pieces make a pressure, in Pa, on a stored balance calibration")
  public LoadAdvice adviseLoading(
      @PathParam("id") long id,
      @QueryParam("balance") long balance,
      @QueryParam("pressure") double pressure,
      @QueryParam("gravity") double gravity) {
    return loadings.advise(id, balance, pressure, gravity);
  }
}
