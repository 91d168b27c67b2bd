package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Role;
import org.pascaline.lab.Slice;
import org.pascaline.lab.accounts.Account;
import org.pascaline.lab.accounts.Accounts;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.lab.settings.Laboratory;
import org.pascaline.lab.settings.Settings;

/** Accounts and the laboratory's settings. */
@Path("")
@Tag(name = "Administration")
public class AdministrationResource {
  @Inject Caller caller;
  @Inject Accounts accounts;
  @Inject Settings settings;
  @Inject AuditTrail audit;

  record NewAccount(String username, String name, Set<Role> roles, String password) {}

  record AccountChange(String name, Set<Role> roles, boolean enabled) {}

  record NewPassword(String password) {}

  record PasswordChange(String current, String password) {}

  record LaboratoryChange(String name, String address) {}

  @GET
  @Path("me")
  @Operation(summary = "Says who you are")
  public Actor whoAmI() {
    return caller.actor();
  }

  @PUT
  @Path("me/password")
  @Operation(summary = "Changes your own password")
  public void changePassword(PasswordChange change) {
    accounts.changeOwnPassword(
        caller.byPassword("change a password"),
        Bodies.required(change).current(),
        change.password());
  }

  @GET
  @Path("accounts")
  @Operation(summary = "Lists the accounts (administrator)")
  public List<Account> listAccounts() {
    return accounts.list(caller.actor());
  }

  @POST
  @Path("accounts")
  @ResponseStatus(201)
  @Operation(summary = "Creates an account (administrator)")
  public Account createAccount(NewAccount request) {
    Account account =
        new Account(Bodies.required(request).username(), request.name(), request.roles(), true);
    return accounts.create(caller.byPassword("create an account"), account, request.password());
  }

  @PUT
  @Path("accounts/{username}")
  @Operation(summary = "Changes or disables an account (administrator)")
  public Account changeAccount(@PathParam("username") String username, AccountChange change) {
    return accounts.change(
        caller.actor(),
        new Account(username, Bodies.required(change).name(), change.roles(), change.enabled()));
  }

  @PUT
  @Path("accounts/{username}/password")
  @Operation(summary = "Resets a password (administrator)")
  public void resetPassword(@PathParam("username") String username, NewPassword request) {
    accounts.resetPassword(
        caller.byPassword("reset a password"), username, Bodies.required(request).password());
  }

  @GET
  @Path("laboratory")
  @Operation(summary = "Gives the laboratory's name and address")
  public Laboratory getLaboratory() {
    return settings.laboratory();
  }

  @PUT
  @Path("laboratory")
  @Operation(summary = "Changes the laboratory's name and address (administrator)")
  public Laboratory changeLaboratory(LaboratoryChange change) {
    return settings.rename(caller.actor(), Bodies.required(change).name(), change.address());
  }

  /** For Java callers. The route is {@link AuditResource}'s. */
  public List<AuditEntry> searchAuditTrail(String search, int offset, int limit) {
    return audit.search(caller.actor(), search, new Slice(offset, limit));
  }
}
