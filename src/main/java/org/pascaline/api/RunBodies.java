package org.pascaline.api;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.approval.Approvals;
import org.pascaline.lab.approval.Signature;
import org.pascaline.lab.certificates.Certificate;
import org.pascaline.lab.certificates.Certificates;
import org.pascaline.lab.runs.Amendment;
import org.pascaline.lab.runs.Concession;
import org.pascaline.lab.runs.Fitness;
import org.pascaline.lab.runs.RawFile;
import org.pascaline.lab.runs.Run;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.runs.Statements;
import org.pascaline.lab.runs.UsedInstrument;

/** Builds the body that describes a run. */
@ApplicationScoped
class RunBodies {
  @Inject Approvals approvals;
  @Inject Certificates certificates;

  /** A run. Its {@code plan} can be changed and sent back. */
  @Schema(name = "Run")
  record RunBody(
      long id,
      int revision,
      RunState state,
      @Schema(description = "Why it was refused, returned, aborted or interrupted.") String remark,
      boolean simulated,
      RunPlan plan,
      List<UsedInstrument> instruments,
      @Schema(implementation = Object[].class, description = "As in run.json.")
          JsonNode measurements,
      List<RawFile> files,
      Set<String> workers,
      List<Signature> signatures,
      @Nullable Certificate certificate,
      @Schema(description = "What blocks it until a reviewer records a reason.")
          List<String> objections,
      List<Concession> concessions,
      Statements statements,
      @Nullable Amendment amendment,
      @Schema(description = "What a signature would sign now.") String contentSha256,
      @Schema(description = "Where the certificate's QR code leads.")
          @Nullable String statusLink) {}

  RunBody of(Run run) {
    return new RunBody(
        run.id(),
        run.revision(),
        run.state(),
        run.remark(),
        run.simulated(),
        run.plan(),
        run.instruments(),
        run.measurements(),
        run.files(),
        run.workers(),
        approvals.signatures(run),
        certificates.of(run).orElse(null),
        new Fitness(run).objections(),
        new Fitness(run).concessions(),
        run.statements(),
        run.amendment(),
        run.contentSha256(),
        certificates.statusLink(run).orElse(null));
  }
}
