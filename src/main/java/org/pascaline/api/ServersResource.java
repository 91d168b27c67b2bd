package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.pascaline.lab.monitoring.Metrics;
import org.pascaline.lab.servers.Servers;

/** The laboratory's servers, and this one's figures. */
@Path("")
@Tag(name = "Administration")
public class ServersResource {
  @Inject Servers servers;
  @Inject Metrics metrics;

  @GET
  @Path("servers")
  @Operation(summary = "Lists the servers on this database")
  public List<Servers.BenchServer> listServers() {
    return servers.list();
  }

  @GET
  @Path("metrics")
  @Produces("text/plain; version=0.0.4; charset=utf-8")
  @Operation(summary = "Gives this server's metrics, for Prometheus")
  public String metrics() {
    return metrics.scrape();
  }
}
