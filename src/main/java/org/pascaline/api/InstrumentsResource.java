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
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Setting;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.instruments.transport.SerialPorts;
import org.pascaline.lab.Slice;
import org.pascaline.lab.acquisition.Probes;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.equipment.DriverSettings;
import org.pascaline.lab.equipment.Equipment;
import org.pascaline.lab.equipment.InstrumentData;
import org.pascaline.lab.equipment.RegisteredInstrument;
import org.pascaline.lab.traceability.Drift;
import org.pascaline.lab.traceability.Impact;
import org.pascaline.lab.traceability.Impacts;

/** The register of instruments. */
@Path("instruments")
@Tag(name = "Instruments")
public class InstrumentsResource {
  @Inject Caller caller;
  @Inject Equipment equipment;
  @Inject Probes probes;
  @Inject Calibrations calibrations;
  @Inject Impacts impacts;

  /** A driver. {@code example} is an address of its kind, or empty if it takes none. */
  record DriverDescription(String id, String title, String example, List<Setting> settings) {}

  /** What a test found. {@code fault} and {@code doubt} are empty if a run could use it. */
  record ConnectionTest(
      String fault,
      String identity,
      String doubt,
      List<ReadingBody> readings,
      List<String> traffic) {}

  /** An instrument. An {@code expanded} uncertainty comes with its {@code k} and {@code unit}. */
  @Schema(requiredProperties = "name")
  record InstrumentRequest(
      String name,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String serial,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String driver,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String address,
      @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, String> settings,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String knownIdentity,
      @Schema(description = "In Pa.") @JsonSetter(nulls = Nulls.SET) @Nullable Double pressureLimit,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String certificate,
      @JsonSetter(nulls = Nulls.SET) @Nullable LocalDate due,
      @JsonSetter(nulls = Nulls.AS_EMPTY) double expanded,
      @JsonSetter(nulls = Nulls.AS_EMPTY) double k,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String unit,
      @JsonSetter(nulls = Nulls.SET) @Nullable Boolean inService) {

    InstrumentData data() {
      return new InstrumentData(
          name,
          serial,
          driver,
          address,
          new DriverSettings(settings),
          knownIdentity,
          pressureLimit,
          certificate,
          due,
          expanded,
          k,
          unit);
    }

    boolean serves() {
      return inService == null || inService;
    }
  }

  @GET
  @Operation(summary = "Lists the instruments: all of them, unless a parameter is given")
  public List<RegisteredInstrument> listInstruments(
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("offset") @DefaultValue("0") int offset,
      @QueryParam("limit") @Nullable Integer limit) {
    return search.isEmpty() && offset == 0 && limit == null
        ? listInstruments()
        : equipment.search(search, new Slice(offset, limit == null ? Slice.LONGEST : limit));
  }

  public List<RegisteredInstrument> listInstruments() {
    return equipment.list();
  }

  @GET
  @Path("{id}/calibrations")
  @Operation(summary = "Lists a standard's calibrations, the newest first")
  public List<CalibrationBody> listCalibrations(@PathParam("id") long id) {
    return calibrations.of(equipment.get(id).id()).stream().map(CalibrationBody::of).toList();
  }

  @GET
  @Path("{id}/drift")
  @Operation(summary = "Gives the changes from each of a standard's calibrations to the next")
  public List<DriftBody> instrumentDrift(@PathParam("id") long id) {
    return Drift.ofCalibrations(calibrations.of(equipment.get(id).id())).map(DriftBody::of).stream()
        .toList();
  }

  @GET
  @Path("{id}/dependents")
  @Operation(summary = "Lists every run that depended on a standard, also indirectly")
  public Impact instrumentDependents(@PathParam("id") long id) {
    return impacts.ofInstrument(id);
  }

  @GET
  @Path("drivers")
  @Operation(summary = "Lists the drivers with their settings")
  public List<DriverDescription> listDrivers() {
    return Drivers.all().stream()
        .map(d -> new DriverDescription(d.id(), d.title(), d.example(), d.settings()))
        .toList();
  }

  @GET
  @Path("serial-ports")
  @Operation(summary = "Lists the server's serial ports (administrator)")
  public List<SerialPorts.Port> listSerialPorts() {
    return equipment.serialPorts(caller.actor());
  }

  @POST
  @Path("{id}/test")
  @Operation(summary = "Asks an instrument who it is and what it reads (operator, administrator)")
  public ConnectionTest testConnection(@PathParam("id") long id) {
    Probes.Finding found = probes.test(caller.actor(), id);
    return new ConnectionTest(
        found.fault(),
        found.identity(),
        found.doubt(),
        ReadingBody.of(found.readings()),
        found.traffic());
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Adds an instrument (administrator)")
  public RegisteredInstrument addInstrument(InstrumentRequest request) {
    return equipment.add(caller.actor(), Bodies.required(request).data(), request.serves());
  }

  @PUT
  @Path("{id}")
  @Operation(summary = "Changes an instrument (administrator)")
  public RegisteredInstrument changeInstrument(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      InstrumentRequest request) {
    return equipment.change(
        caller.actor(), id, revision, Bodies.required(request).data(), request.serves());
  }

  /** The name of one of the servers. */
  record Destination(String server) {}

  @PUT
  @Path("{id}/server")
  @Operation(summary = "Moves an instrument to another server (administrator)")
  public RegisteredInstrument moveInstrument(@PathParam("id") long id, Destination destination) {
    return equipment.move(caller.actor(), id, Bodies.required(destination).server());
  }
}
