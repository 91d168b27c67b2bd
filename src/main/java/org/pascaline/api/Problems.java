package org.pascaline.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.pascaline.formats.Json;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Missing;
import org.pascaline.lab.accounts.Throttled;
import org.pascaline.lab.database.Outage;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** Turns refusals into responses that name the cause. */
public class Problems {
  /** The body of every refusal. */
  public record Problem(String message) {}

  /** A browser that remembers the password would send it with another site's form too. */
  @ServerRequestFilter
  Optional<Response> refuseOtherSites(ContainerRequestContext request) {
    String site = request.getHeaderString("Sec-Fetch-Site");
    boolean foreign =
        site == null
            ? request.getHeaderString("Origin") != null
            : !site.equals("same-origin") && !site.equals("none");
    return foreign && !request.getMethod().equals("GET")
        ? Optional.of(problem(Status.FORBIDDEN, "Requests from other web sites are refused."))
        : Optional.empty();
  }

  /** No record has one, and PostgreSQL fails if it is asked for one. */
  @ServerRequestFilter
  Optional<Response> refuseNul(ContainerRequestContext request) {
    return request.getUriInfo().getPathParameters().values().stream()
            .flatMap(List::stream)
            .anyMatch(value -> value.indexOf(0) >= 0)
        ? Optional.of(problem(Status.BAD_REQUEST, "The address holds an unprintable character."))
        : Optional.empty();
  }

  @ServerExceptionMapper
  Response refused(Refusal refusal) {
    if (refusal instanceof Throttled throttled) {
      return Response.fromResponse(
              problem(Status.TOO_MANY_REQUESTS, requireNonNull(refusal.getMessage())))
          .header(HttpHeaders.RETRY_AFTER, throttled.seconds())
          .build();
    }
    Status status = Status.BAD_REQUEST;
    if (refusal instanceof Forbidden) {
      status = Status.FORBIDDEN;
    } else if (refusal instanceof Missing) {
      status = Status.NOT_FOUND;
    } else if (refusal instanceof Conflict) {
      status = Status.CONFLICT;
    }
    return problem(status, requireNonNull(refusal.getMessage()));
  }

  @ServerExceptionMapper
  Response mismatched(MismatchedInputException e) {
    String place =
        e.getPath().stream()
            .map(JsonMappingException.Reference::getFieldName)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("."));
    String message;
    if (e instanceof InvalidNullException) {
      message = "The field " + Spelling.quote(place) + " is missing.";
    } else if (e instanceof InvalidFormatException format && format.getTargetType().isEnum()) {
      List<String> known =
          Stream.of(format.getTargetType().getEnumConstants()).map(String::valueOf).toList();
      message =
          place + ": Unknown choice. " + Spelling.hint(String.valueOf(format.getValue()), known);
    } else {
      message = (place.isEmpty() ? "The body" : place) + " has the wrong type or format.";
    }
    return problem(Status.BAD_REQUEST, message);
  }

  @ServerExceptionMapper
  Response failed(WebApplicationException e) {
    Response.StatusType status = e.getResponse().getStatusInfo();
    if (e.getCause() instanceof JsonProcessingException json) {
      return problem(status, Json.invalid(json));
    }
    // The framework answers 404 to a parameter that it cannot read.
    if (e.getCause() instanceof IllegalArgumentException cause) {
      String value =
          String.valueOf(cause.getMessage())
              .replaceAll("^For input string: |^No enum constant \\S*\\.", "");
      return problem(Status.BAD_REQUEST, "A parameter of the address cannot be read: " + value);
    }
    return problem(status, status.getReasonPhrase() + ".");
  }

  private static Response problem(Response.StatusType status, String message) {
    return Response.status(status)
        .type(MediaType.APPLICATION_JSON)
        .entity(new Problem(message))
        .build();
  }

  @ServerExceptionMapper
  Response unavailable(RuntimeException e) {
    if (!Outage.caused(e)) {
      throw e;
    }
    return problem(Status.SERVICE_UNAVAILABLE, Outage.MESSAGE);
  }
}
