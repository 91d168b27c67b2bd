package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pascaline.Postgres;
import org.pascaline.formats.Json;

/** What any release has written, this one opens and verifies. */
class ReleasesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.pascaline.Releases#all")
  void itsEvidenceVerifies(Path release) throws IOException {
    assertThat(Launcher.OF_CHECKOUT.run("verify", release.resolve("evidence.zip")))
        .contains("Verified.");
  }

  @ParameterizedTest
  @MethodSource("org.pascaline.Releases#all")
  void itsLaboratoryGoesOnInH2(Path release) throws IOException {
    goesOn(release, Launcher.OF_CHECKOUT);
  }

  @ParameterizedTest
  @MethodSource("org.pascaline.Releases#all")
  void itsLaboratoryGoesOnInPostgres(Path release) throws IOException {
    try (Postgres postgres = new Postgres()) {
      goesOn(release, Launcher.OF_CHECKOUT.with(Postgres.environment(postgres.fresh())));
    }
    Launcher.OF_CHECKOUT.run("restore", folder.resolve("now.zip"), "--data", folder.resolve("h2"));
  }

  private void goesOn(Path release, Launcher pascaline) throws IOException {
    Path data = folder.resolve("data");
    JsonNode facts = Json.parse(Files.readAllBytes(release.resolve("facts.json")));
    pascaline.run("restore", release.resolve("backup.zip"), "--data", data);
    try (PackagedServer server = pascaline.serve(data)) {
      Journey journey = new Journey(Remote.at(server));
      journey.isStillAs(facts);
      assertThat(journey.evaluated()).isEqualTo("runs/" + (facts.get("runs").size() + 1));
      pascaline.run("backup", folder.resolve("now.zip"), "--data", data);
      assertThat(server.log()).doesNotContain("ERROR");
    }
  }
}
