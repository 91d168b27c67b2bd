package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.pascaline.lab.runs.RunState;
import org.pascaline.lab.storage.Sha256;

/** All that a server has said it has, which it must have ever after. */
final class Acknowledged {
  /** The states that a run passes in order; it may have gone on, but never back. */
  private static final List<String> PROGRESS =
      List.of("PLANNED", "EVALUATED", "SUBMITTED", "REVIEWED", "ISSUED");

  private final Map<String, JsonNode> runs = new ConcurrentHashMap<>();

  /** Takes an answer that describes a run. */
  JsonNode note(JsonNode run) {
    runs.put("runs/" + run.get("id"), run);
    return run;
  }

  void isKeptBy(Remote api) {
    runs.forEach(
        (path, then) -> {
          JsonNode now = api.get(path);
          assertThat(now.get("revision").asInt())
              .isGreaterThanOrEqualTo(then.get("revision").asInt());
          if (then.at("/plan/source").asText().equals("FILES")) {
            assertThat(PROGRESS.indexOf(now.get("state").asText()))
                .as(path)
                .isGreaterThanOrEqualTo(PROGRESS.indexOf(then.get("state").asText()));
          }
          for (String list : List.of("files", "measurements", "signatures")) {
            assertThat(now.get(list).valueStream().toList())
                .as(path)
                .containsAll(then.get(list).valueStream().toList());
          }
          if (then.hasNonNull("certificate")) {
            assertThat(now.get("certificate")).isEqualTo(then.get("certificate"));
          }
          for (JsonNode file : now.get("files")) {
            assertThat(Sha256.of(api.download(path + "/files/" + file.get("name").asText())))
                .isEqualTo(file.get("sha256").asText());
          }
        });
  }

  /** Each run is issued with a certificate or has none, and the numbers have no gap. */
  static int certificatesOf(Remote api) {
    List<Integer> serials = new ArrayList<>();
    for (int offset = 0; ; offset += 50) {
      JsonNode page = api.get("runs?limit=50&offset=" + offset);
      if (page.isEmpty()) {
        break;
      }
      for (JsonNode listed : page) {
        JsonNode run = api.get("runs/" + listed.get("id"));
        boolean issued = RunState.valueOf(run.get("state").asText()).hasCertificate();
        assertThat(run.hasNonNull("certificate")).isEqualTo(issued);
        assertThat(run.get("signatures").findValuesAsText("meaning").contains("SIGNED_OFF"))
            .isEqualTo(issued);
        if (issued) {
          serials.add(Integer.valueOf(run.at("/certificate/number").asText().substring(5)));
          assertThat(Sha256.of(api.download("runs/" + run.get("id") + "/certificate")))
              .isEqualTo(run.at("/certificate/pdfSha256").asText());
        }
      }
    }
    assertThat(serials)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, serials.size()).boxed().toList());
    return serials.size();
  }
}
