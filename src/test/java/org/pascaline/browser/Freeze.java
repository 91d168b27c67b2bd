package org.pascaline.browser;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pascaline.Releases;
import org.pascaline.method.Release;

/** Makes this release's folder below src/test/resources/releases, whose README has the command. */
public final class Freeze {
  private Freeze() {}

  public static void main(String... args) throws IOException {
    Path release = Releases.FOLDER.resolve(Release.VERSION);
    if (Files.exists(release)) {
      throw new IllegalStateException(release + " is frozen already.");
    }
    Path data = Files.createTempDirectory(Path.of("target"), "freeze");
    try (PackagedServer server = Launcher.OF_CHECKOUT.serve(data)) {
      Journey journey = Journey.found(server);
      JsonNode facts = journey.work();
      Files.createDirectories(release);
      Files.writeString(release.resolve("facts.json"), facts.toPrettyString() + "\n");
      Files.write(release.resolve("evidence.zip"), journey.api().download("runs/2/evidence"));
      Launcher.OF_CHECKOUT.run("backup", release.resolve("backup.zip"), "--data", data);
    }
  }
}
