package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.pascaline.lab.equipment.Calibration;
import org.pascaline.lab.equipment.Calibrations;
import org.pascaline.lab.traceability.Chains;
import org.pascaline.lab.traceability.Impact;
import org.pascaline.lab.traceability.Impacts;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.metrology.Refusal;

/** The dated calibrations of standards. */
@Path("calibrations")
@Tag(name = "Traceability")
public class CalibrationsResource {
  @Inject Caller caller;
  @Inject Calibrations calibrations;
  @Inject Chains chains;
  @Inject Impacts impacts;

  /** A certificate from outside. {@code driftPerYear} is in the curve's {@code errorUnit}. */
  @Schema(requiredProperties = {"instrument", "certificate", "calibratedOn", "due", "curve"})
  record CalibrationRequest(
      long instrument,
      String certificate,
      LocalDate calibratedOn,
      LocalDate due,
      JsonNode curve,
      @JsonSetter(nulls = Nulls.AS_EMPTY) double driftPerYear) {}

  /** A certificate of ours. {@code driftPerYear} is in the unit of its errors. */
  @Schema(requiredProperties = {"instrument", "run", "due"})
  record OwnCertificate(
      long instrument,
      long run,
      LocalDate due,
      @JsonSetter(nulls = Nulls.AS_EMPTY) double driftPerYear) {}

  /** Why, or what was found. */
  record CalibrationReason(String reason) {}

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Adds a calibration to a standard (reviewer, administrator)")
  public CalibrationBody addCalibration(CalibrationRequest request) {
    Calibrations.requireKeeper(caller.actor());
    CalibrationCurve curve = CalibrationCurve.read(Bodies.required(request).curve(), "curve");
    if (curve.drift() != 0 || curve.beyondRange()) {
      throw new Refusal("curve: drift and beyondRange belong to a run. Give driftPerYear.");
    }
    Calibration.Values values =
        new Calibration.Values(
            request.certificate(),
            request.calibratedOn(),
            request.due(),
            curve,
            curve.errorUnit().toSi(request.driftPerYear()),
            null);
    return CalibrationBody.of(calibrations.add(caller.actor(), request.instrument(), values, null));
  }

  @POST
  @Path("from-run")
  @ResponseStatus(201)
  @Operation(
      summary = "Makes an issued certificate a standard's calibration (reviewer, administrator)")
  public CalibrationBody adoptCertificate(OwnCertificate request) {
    Calibrations.requireKeeper(caller.actor());
    long run = Bodies.required(request).run();
    double drift = chains.curveOf(run).errorUnit().toSi(request.driftPerYear());
    return CalibrationBody.of(
        chains.adopt(caller.actor(), run, request.instrument(), request.due(), drift));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Gives a calibration")
  public CalibrationBody getCalibration(@PathParam("id") long id) {
    return CalibrationBody.of(calibrations.get(id));
  }

  @GET
  @Path("{id}/pdf")
  @Operation(summary = "Gives the calibration's certificate")
  public Response calibrationPdf(@PathParam("id") long id) {
    Calibration calibration = calibrations.get(id);
    return Bodies.download(
        calibrations.pdf(calibration), "application/pdf", calibration.fileName());
  }

  @PUT
  @Path("{id}/pdf")
  @Consumes(MediaType.WILDCARD)
  @Operation(
      summary = "Keeps the certificate of a calibration that has none (reviewer, administrator)")
  public CalibrationBody attachCalibrationPdf(@PathParam("id") long id, byte[] pdf) {
    return CalibrationBody.of(calibrations.attach(caller.actor(), id, Bodies.required(pdf)));
  }

  @POST
  @Path("{id}/withdraw")
  @Operation(
      summary = "Takes back a calibration that was entered in error (reviewer, administrator)")
  public CalibrationBody withdrawCalibration(@PathParam("id") long id, CalibrationReason body) {
    return CalibrationBody.of(
        calibrations.withdraw(caller.actor(), id, Bodies.required(body).reason()));
  }

  @POST
  @Path("{id}/out-of-tolerance")
  @Operation(
      summary = "Records that the standard has left this calibration (reviewer, administrator)")
  public CalibrationBody markOutOfTolerance(@PathParam("id") long id, CalibrationReason body) {
    return CalibrationBody.of(
        calibrations.markOutOfTolerance(caller.actor(), id, Bodies.required(body).reason()));
  }

  @GET
  @Path("{id}/dependents")
  @Operation(summary = "Lists every run that depended on this calibration, also indirectly")
  public Impact calibrationDependents(@PathParam("id") long id) {
    return impacts.ofCalibration(id);
  }
}
