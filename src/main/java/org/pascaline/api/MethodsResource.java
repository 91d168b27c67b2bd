package org.pascaline.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Driver;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.lab.budgets.OwnContributions;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.DataRole;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.methods.Methods;

/** What each method asks for. */
@Path("methods")
@Tag(name = "Methods")
public class MethodsResource {
  @Inject Caller caller;
  @Inject OwnContributions contributions;

  /** A method's declarations. */
  record MethodDescription(
      String name,
      int version,
      String title,
      String description,
      List<InputDescription> inputs,
      List<DataRole> dataRoles,
      List<RoleDescription> instrumentRoles,
      List<String> outputs) {}

  /** An input: {@code fallback} holds where a run states none, {@code suggestion} fills forms. */
  record InputDescription(
      String name,
      String label,
      String help,
      String allowed,
      Parameter.Origin origin,
      boolean required,
      @Schema(implementation = Object.class) @Nullable JsonNode fallback,
      @Schema(implementation = Object.class) @Nullable JsonNode suggestion) {}

  /** An instrument role, and the drivers that can fill it. */
  record RoleDescription(
      String name, String label, boolean standard, boolean optional, List<String> drivers) {}

  @GET
  @Operation(summary = "Lists the methods with their inputs and roles")
  public List<MethodDescription> listMethods() {
    return Methods.all().stream().map(MethodsResource::describe).toList();
  }

  @GET
  @Path("{name}/contributions")
  @Operation(summary = "Gives the laboratory's own contributions to the method's budgets")
  public OwnContributions.Listed getContributions(@PathParam("name") String name) {
    return contributions.of(Methods.named(name));
  }

  @PUT
  @Path("{name}/contributions")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Replaces them by a list as in run.json (reviewer, administrator)")
  public OwnContributions.Listed setContributions(
      @PathParam("name") String name,
      @QueryParam("revision") @Nullable Integer revision,
      JsonNode list) {
    return contributions.set(caller.actor(), Methods.named(name), revision, Bodies.required(list));
  }

  private static MethodDescription describe(Method method) {
    return new MethodDescription(
        method.name(),
        method.version(),
        method.title(),
        method.description(),
        method.parameters().stream().map(MethodsResource::describe).toList(),
        method.dataRoles(),
        Source.BENCH.roles(method).stream().map(MethodsResource::describe).toList(),
        method.outputs().stream().map(Output::name).toList());
  }

  private static InputDescription describe(Parameter p) {
    return new InputDescription(
        p.name(),
        p.label(),
        p.help(),
        p.kind().allowed(),
        p.origin(),
        p.isRequired(),
        p.fallback().orElse(null),
        p.suggestion().orElse(null));
  }

  private static RoleDescription describe(InstrumentRole<?> role) {
    return new RoleDescription(
        role.name(),
        role.label(),
        role.error() != null,
        role.isOptional(),
        Drivers.all().stream().filter(role::accepts).map(Driver::id).toList());
  }
}
