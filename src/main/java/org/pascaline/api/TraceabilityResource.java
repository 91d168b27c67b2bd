package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.pascaline.lab.traceability.Chain;
import org.pascaline.lab.traceability.Chains;
import org.pascaline.lab.traceability.DueDates;

/** Chains, and what falls due. */
@Path("traceability")
@Tag(name = "Traceability")
public class TraceabilityResource {
  @Inject Chains chains;
  @Inject DueDates dueDates;

  @GET
  @Path("runs/{id}")
  @Operation(summary = "Follows a run's standards through our certificates up to outside ones")
  public Chain runChain(@PathParam("id") long id) {
    return chains.of(id);
  }

  @GET
  @Path("due")
  @Operation(summary = "Lists the standards and devices that fall due, the longest overdue first")
  public List<DueDates.Due> listDue(
      @QueryParam("days") @DefaultValue("" + DueDates.DAYS_AHEAD) int days) {
    return dueDates.within(days);
  }
}
