package org.pascaline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Slice;
import org.pascaline.lab.audit.AuditCheck;
import org.pascaline.lab.audit.AuditEntry;
import org.pascaline.lab.audit.AuditExport;
import org.pascaline.lab.audit.AuditFilter;
import org.pascaline.lab.audit.AuditTrail;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** The audit trail. */
@Path("audit")
@Tag(name = "Administration")
public class AuditResource {
  @Inject Caller caller;
  @Inject AuditTrail audit;
  @Inject AuditCheck check;
  @Inject AuditExport export;

  @GET
  @Operation(summary = "Searches the audit trail, newest first (auditor, administrator)")
  public List<AuditEntry> searchAuditTrail(
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("person") @DefaultValue("") String person,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to,
      @QueryParam("offset") @DefaultValue("0") int offset,
      @QueryParam("limit") @DefaultValue("50") int limit) {
    return audit.search(caller.actor(), filter(search, person, from, to), new Slice(offset, limit));
  }

  @GET
  @Path("export")
  @Operation(summary = "Exports the audit trail as csv or jsonl (auditor, administrator)")
  public Response exportAuditTrail(
      @QueryParam("search") @DefaultValue("") String search,
      @QueryParam("person") @DefaultValue("") String person,
      @QueryParam("from") @Nullable String from,
      @QueryParam("to") @Nullable String to,
      @QueryParam("format") @DefaultValue("csv") String format) {
    AuditExport.Format chosen = AuditExport.Format.named(format);
    StreamingOutput content =
        export.of(caller.actor(), filter(search, person, from, to), chosen)::writeTo;
    return Bodies.download(content, chosen.mediaType(), chosen.fileName());
  }

  @POST
  @Path("check")
  @Operation(summary = "Checks the whole audit trail for tampering (auditor, administrator)")
  public AuditCheck.TrailVerdict checkAuditTrail() {
    return check.run(caller.actor(), stage -> {});
  }

  private static AuditFilter filter(
      String search, String person, @Nullable String from, @Nullable String to) {
    return new AuditFilter(search, person, day("from", from), day("to", to));
  }

  private static @Nullable LocalDate day(String name, @Nullable String text) {
    try {
      return text == null ? null : LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new Refusal(
          name + ": Write the day as 2026-01-31, not " + Spelling.quote(String.valueOf(text)) + ".",
          e);
    }
  }
}
