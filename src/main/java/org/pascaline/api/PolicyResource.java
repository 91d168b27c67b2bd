package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.pascaline.lab.approval.Policy;

/** Who may sign off. */
@Path("approval-policy")
@Tag(name = "Approval")
public class PolicyResource {
  @Inject Caller caller;
  @Inject Policy policy;

  record ApprovalPolicy(boolean reviewerSignsOff) {}

  @GET
  @Operation(summary = "Says whether a run's reviewer may sign it off")
  public ApprovalPolicy getApprovalPolicy() {
    return new ApprovalPolicy(policy.reviewerSignsOff());
  }

  @PUT
  @Operation(summary = "Lets a run's reviewer sign it off, or forbids it (administrator)")
  public ApprovalPolicy setApprovalPolicy(ApprovalPolicy wanted) {
    policy.letReviewerSignOff(caller.actor(), Bodies.required(wanted).reviewerSignsOff());
    return wanted;
  }
}
