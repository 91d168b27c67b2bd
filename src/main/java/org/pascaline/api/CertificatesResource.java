package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.pascaline.api.RunBodies.RunBody;
import org.pascaline.lab.approval.Approvals;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.evidence.Evidence;
import org.pascaline.lab.evidence.Verdict;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.Runs;

/** An issued certificate's other forms, its evidence, and its end. */
@Path("runs")
@Tag(name = "Certificates")
public class CertificatesResource {
  private static final String ZIP = "application/zip";

  @Inject Caller caller;
  @Inject Runs runs;
  @Inject Approvals approvals;
  @Inject Certificates certificates;
  @Inject Evidence evidence;
  @Inject RunBodies bodies;

  /** Why a certificate needs an amendment. */
  record AmendmentRequest(String reason) {}

  /** Why a certificate is withdrawn, with the auditor's own password. */
  record Withdrawal(String reason, String password) {}

  @GET
  @Path("{id}/certificate.xml")
  @Produces(MediaType.APPLICATION_XML)
  @Operation(summary = "Gives the Digital Calibration Certificate")
  public Response downloadDigitalCertificate(@PathParam("id") long id) {
    Certificate certificate = certificates.require(runs.get(id));
    return Bodies.download(
        certificates.xml(certificate), MediaType.APPLICATION_XML, certificate.xmlName());
  }

  @GET
  @Path("{id}/evidence")
  @Produces(ZIP)
  @Operation(summary = "Gives the ZIP that pascaline verify checks")
  public Response downloadEvidence(@PathParam("id") long id) {
    Run run = runs.get(id);
    return Bodies.download(
        (StreamingOutput) evidence.of(run)::writeTo,
        ZIP,
        Evidence.fileName(certificates.require(run)));
  }

  @GET
  @Path("{id}/verification")
  @Operation(summary = "Verifies the evidence and the run's records")
  public Verdict verifyRun(@PathParam("id") long id) {
    return evidence.verify(runs.get(id));
  }

  @POST
  @Path("{id}/amend")
  @ResponseStatus(201)
  @Operation(
      summary = "Copies an issued run, whose certificate the copy's will supersede (operator)")
  public RunBody amendRun(@PathParam("id") long id, AmendmentRequest request) {
    return bodies.of(approvals.amend(caller.actor(), id, Bodies.required(request).reason()));
  }

  @POST
  @Path("{id}/withdraw")
  @Operation(summary = "Withdraws the certificate (auditor)")
  public RunBody withdrawCertificate(@PathParam("id") long id, Withdrawal withdrawal) {
    return bodies.of(
        approvals.withdraw(
            caller.actor(), id, Bodies.required(withdrawal).reason(), withdrawal.password()));
  }
}
