package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.pascaline.api.RunBodies.RunBody;
import org.pascaline.lab.Missing;
import org.pascaline.lab.approval.Approvals;
import org.pascaline.lab.approval.Reviews;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.runs.Runs;

/** From submission to the certificate. With {@code revision}, a run that changed is refused. */
@Path("runs")
@Tag(name = "Approval")
public class ApprovalResource {
  private static final String PDF = "application/pdf";

  @Inject Caller caller;
  @Inject Runs runs;
  @Inject Approvals approvals;
  @Inject Certificates certificates;
  @Inject Reviews reviews;
  @Inject RunBodies bodies;

  /** A review, which acknowledges the code of every warning. */
  record Review(
      @JsonSetter(nulls = Nulls.AS_EMPTY) Set<String> acknowledged,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String comment) {}

  /** What the operator is to correct. */
  record Objection(String comment) {}

  /** The auditor's own password, once more. */
  record SignOff(String password) {}

  @POST
  @Path("{id}/submit")
  @Operation(summary = "Freezes an evaluated run and hands it to the reviewers (operator)")
  public RunBody submitRun(
      @PathParam("id") long id, @QueryParam("revision") @Nullable Integer revision) {
    return bodies.of(approvals.submit(caller.actor(), id, revision));
  }

  @POST
  @Path("{id}/approve")
  @Operation(summary = "Approves a submitted run (reviewer)")
  public RunBody approveRun(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      @Nullable Review review) {
    Review given = review == null ? new Review(Set.of(), "") : review;
    return bodies.of(
        approvals.approve(caller.actor(), id, revision, given.acknowledged(), given.comment()));
  }

  @POST
  @Path("{id}/return")
  @Operation(summary = "Returns a run with a comment (reviewer; after the review, auditor)")
  public RunBody returnRun(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      Objection objection) {
    return bodies.of(
        approvals.sendBack(caller.actor(), id, revision, Bodies.required(objection).comment()));
  }

  @POST
  @Path("{id}/sign-off")
  @Operation(summary = "Signs a reviewed run off and issues its certificate (auditor)")
  public RunBody signOffRun(
      @PathParam("id") long id,
      @QueryParam("revision") @Nullable Integer revision,
      SignOff signOff) {
    return bodies.of(
        approvals.signOff(caller.actor(), id, revision, Bodies.required(signOff).password()));
  }

  @GET
  @Path("{id}/rework")
  @Operation(summary = "Says what has changed since the run was last returned")
  public Reviews.Rework getRework(@PathParam("id") long id) {
    return reviews
        .sinceReturn(runs.get(id))
        .orElseThrow(() -> new Missing("Run " + id + " was never returned."));
  }

  @GET
  @Path("{id}/draft")
  @Produces(PDF)
  @Operation(summary = "Gives a draft of the certificate")
  public Response downloadDraft(@PathParam("id") long id) {
    return Bodies.download(approvals.draft(runs.get(id)), PDF, "draft-run-" + id + ".pdf");
  }

  @GET
  @Path("{id}/certificate")
  @Produces(PDF)
  @Operation(summary = "Gives the issued certificate")
  public Response downloadCertificate(@PathParam("id") long id) {
    Certificate certificate = certificates.require(runs.get(id));
    return Bodies.download(certificates.pdf(certificate), PDF, certificate.fileName());
  }
}
