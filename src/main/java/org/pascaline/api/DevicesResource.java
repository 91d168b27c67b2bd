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
import org.pascaline.lab.register.Device;
import org.pascaline.lab.register.DeviceData;
import org.pascaline.lab.register.Devices;
import org.pascaline.lab.traceability.DeviceHistories;

/** The register of customers' devices. */
@Path("devices")
@Tag(name = "Register")
public class DevicesResource {
  @Inject Caller caller;
  @Inject Devices devices;
  @Inject DeviceHistories histories;

  /** A device. */
  @Schema(requiredProperties = {"customerId", "name", "serial"})
  record DeviceRequest(
      long customerId,
      String name,
      String serial,
      @Schema(description = "In Pa.") @JsonSetter(nulls = Nulls.SET) @Nullable Double pressureLimit,
      @JsonSetter(nulls = Nulls.SET) @Nullable Integer intervalMonths,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String note) {
    DeviceData data() {
      return new DeviceData(customerId, name, serial, pressureLimit, intervalMonths, note);
    }
  }

  @GET
  @Operation(summary = "Lists devices by customer and serial number")
  public List<Device> listDevices(
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("customer") @Nullable Long customer,
      @QueryParam("offset") @DefaultValue("0") int offset,
      @QueryParam("limit") @DefaultValue("50") int limit) {
    return devices.search(customer, search, new Slice(offset, limit));
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Adds a device (operator, administrator)")
  public Device addDevice(DeviceRequest request) {
    return devices.add(caller.actor(), Bodies.required(request).data());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Gives a device")
  public Device getDevice(@PathParam("id") long id) {
    return devices.get(id);
  }

  @PUT
  @Path("{id}")
  @Operation(summary = "Changes the given revision of a device (operator, administrator)")
  public Device changeDevice(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      DeviceRequest request) {
    return devices.change(
        caller.actor(), id, CustomersResource.seen(revision), Bodies.required(request).data());
  }

  @GET
  @Path("{id}/history")
  @Operation(summary = "Gives the device's steps in the audit trail")
  public List<AuditEntry> deviceHistory(@PathParam("id") long id) {
    return devices.history(devices.get(id));
  }

  @GET
  @Path("{id}/runs")
  @Operation(summary = "Gives the device's runs, and the day on which it falls due")
  public DeviceHistories.History deviceRuns(@PathParam("id") long id) {
    return histories.of(devices.get(id));
  }

  @GET
  @Path("{id}/drift")
  @Operation(summary = "Gives the changes from each of the device's certificates to the next")
  public List<DriftBody> deviceDrift(@PathParam("id") long id) {
    return histories.drift(devices.get(id)).stream().map(DriftBody::of).toList();
  }
}
