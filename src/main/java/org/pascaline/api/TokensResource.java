package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.accounts.Token;
import org.pascaline.lab.accounts.Tokens;

/** API tokens. */
@Path("")
@Tag(name = "Administration")
public class TokensResource {
  @Inject Caller caller;
  @Inject Tokens tokens;

  record TokenRequest(String name, @JsonSetter(nulls = Nulls.SET) @Nullable LocalDate expiresOn) {}

  @GET
  @Path("me/tokens")
  @Operation(summary = "Lists your API tokens")
  public List<Token> listOwnTokens() {
    return tokens.own(caller.actor());
  }

  @POST
  @Path("me/tokens")
  @ResponseStatus(201)
  @Operation(summary = "Makes an API token, and gives its secret this once (not with a token)")
  public Tokens.NewToken createToken(TokenRequest request) {
    return tokens.create(
        caller.byPassword("make tokens"), Bodies.required(request).name(), request.expiresOn());
  }

  @GET
  @Path("tokens")
  @Operation(summary = "Lists everyone's API tokens (administrator)")
  public List<Token> listTokens() {
    return tokens.all(caller.actor());
  }

  @DELETE
  @Path("tokens/{id}")
  @Operation(summary = "Revokes an API token (its owner, administrator)")
  public void revokeToken(@PathParam("id") long id) {
    tokens.revoke(caller.actor(), id);
  }
}
