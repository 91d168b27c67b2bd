package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.register.Customer;
import org.pascaline.lab.register.CustomerData;
import org.pascaline.lab.register.Customers;
import org.pascaline.metrology.Refusal;

/** The register of customers. */
@Path("customers")
@Tag(name = "Register")
public class CustomersResource {
  @Inject Caller caller;
  @Inject Customers customers;

  /** A customer. */
  @Schema(requiredProperties = "name")
  record CustomerRequest(
      String name,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String address,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String contact) {
    CustomerData data() {
      return new CustomerData(name, address, contact);
    }
  }

  /** Without the revision that the caller has seen, a change could undo another unnoticed. */
  static int seen(@Nullable Integer revision) {
    if (revision == null) {
      throw new Refusal("Give the revision that you are changing, as in ?revision=1.");
    }
    return revision;
  }

  @GET
  @Operation(summary = "Lists customers by name")
  public List<Customer> listCustomers(
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("offset") @DefaultValue("0") int offset,
      @QueryParam("limit") @DefaultValue("50") int limit) {
    return customers.search(search, new Slice(offset, limit));
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Adds a customer (operator, administrator)")
  public Customer addCustomer(CustomerRequest request) {
    return customers.add(caller.actor(), Bodies.required(request).data());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Gives a customer")
  public Customer getCustomer(@PathParam("id") long id) {
    return customers.get(id);
  }

  @PUT
  @Path("{id}")
  @Operation(summary = "Changes the given revision of a customer (operator, administrator)")
  public Customer changeCustomer(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      CustomerRequest request) {
    return customers.change(caller.actor(), id, seen(revision), Bodies.required(request).data());
  }

  @GET
  @Path("{id}/history")
  @Operation(summary = "Gives the customer's steps in the audit trail")
  public List<AuditEntry> customerHistory(@PathParam("id") long id) {
    return customers.history(customers.get(id));
  }
}
