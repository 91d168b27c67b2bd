package org.pascaline.lab.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.pascaline.formats.Json;
import org.pascaline.formats.sheets.Sheet;
import org.pascaline.formats.sheets.SheetFormat;
import org.pascaline.lab.Actor;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** Writes the trail, or a part of it, oldest first and without holding it in memory. */
@ApplicationScoped
public class AuditExport {
  private static final List<String> FIELDS =
      List.of("number", "at", "username", "action", "subject", "detail", "previous", "hash");

  @Inject Chain chain;

  /** CSV is for reading: it defuses formulas. JSON lines hold every character as it was hashed. */
  public enum Format {
    CSV(SheetFormat.CSV.mediaType()),
    JSONL("application/jsonl");

    private final String mediaType;

    Format(String mediaType) {
      this.mediaType = mediaType;
    }

    public static Format named(String name) {
      return Stream.of(values())
          .filter(format -> format.name().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new Refusal(
                      "Cannot export as " + Spelling.quote(name) + ". Choose csv or jsonl."));
    }

    public String mediaType() {
      return mediaType;
    }

    public String fileName() {
      return "audit-trail." + name().toLowerCase(Locale.ROOT);
    }
  }

  /** An export that is allowed, and not yet written. */
  public interface Pending {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Refuses now, so that no refusal comes in the middle of a download. */
  public Pending of(Actor actor, AuditFilter filter, Format format) {
    AuditTrail.requireReader(actor);
    Iterable<Chain.Link> links = chain.links(filter, chain.end().last());
    return format == Format.CSV ? out -> csv(links, out) : out -> lines(links, out);
  }

  private static List<Object> cells(Chain.Link link) {
    AuditEntry e = link.entry();
    return List.of(
        e.number(),
        e.at().toString(),
        e.username(),
        e.action(),
        e.subject(),
        e.detail(),
        link.previous(),
        e.hash());
  }

  private static void csv(Iterable<Chain.Link> links, OutputStream out) throws IOException {
    Iterable<List<Object>> rows =
        () ->
            Stream.concat(
                    Stream.of(List.<Object>copyOf(FIELDS)),
                    StreamSupport.stream(links.spliterator(), false).map(AuditExport::cells))
                .iterator();
    SheetFormat.CSV.write(List.of(new Sheet("Audit trail", rows)), out);
  }

  private static void lines(Iterable<Chain.Link> links, OutputStream out) throws IOException {
    try (JsonGenerator json = Json.generator(out)) {
      json.setRootValueSeparator(null).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
      for (Chain.Link link : links) {
        List<Object> cells = cells(link);
        json.writeStartObject();
        for (int i = 0; i < FIELDS.size(); i++) {
          json.writePOJOField(FIELDS.get(i), cells.get(i));
        }
        json.writeEndObject();
        json.writeRaw('\n');
      }
    }
  }
}
