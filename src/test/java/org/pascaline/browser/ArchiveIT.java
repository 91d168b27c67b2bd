package org.pascaline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.lab.Role;
import org.pascaline.method.Release;

/** The archive, unpacked far from the checkout. */
class ArchiveIT {
  @TempDir static Path outside;
  private static Path home;
  private static Launcher pascaline;

  @BeforeAll
  static void unpack() throws IOException {
    String name = "pascaline-" + Release.VERSION;
    Path folder = Files.createDirectory(outside.resolve("Program Files"));
    new Launcher(Path.of("unzip"), Map.of())
        .run("-q", Path.of("target", name + ".zip"), "-d", folder);
    home = folder.resolve(name);
    pascaline = new Launcher(home.resolve("bin/pascaline"), Map.of());
  }

  @Test
  void aLaboratoryIsFoundedCertifiesAndMovesToAnotherServerWithTls()
      throws IOException, GeneralSecurityException {
    // Too long for the address of a socket.
    Path data = outside.resolve("the laboratory's data ".repeat(4).strip());
    Path backup = outside.resolve("the backup.zip");
    JsonNode facts;
    try (PackagedServer server = pascaline.serve(data)) {
      Journey journey = Journey.found(server);
      facts = journey.work();
      assertThat(pascaline.run("backup", backup, "--data", data))
          .contains("Pressure laboratory", "Runs: 3. Certificates: 2.");
      JsonNode latest = journey.api().get("audit").get(0);
      assertThat(latest.get("action").asText()).isEqualTo("backed up");
      assertThat(latest.get("detail").asText()).contains(backup.toString());
      assertThat(server.log()).doesNotContain("ERROR");
    }
    assertThat(Files.getPosixFilePermissions(backup))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));

    Path moved = outside.resolve("moved");
    pascaline.run("restore", backup, "--data", moved);
    Path tls = outside.resolve("tls files");
    new Launcher(home.resolve("deploy/tls/make-certificate"), Map.of())
        .run(tls, "localhost", "127.0.0.1");
    Map<String, String> secured =
        Map.of(
            "QUARKUS_HTTP_SSL_PORT",
            "0",
            "QUARKUS_HTTP_SSL_CERTIFICATE_FILES",
            tls.resolve("server.pem").toString(),
            "QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES",
            tls.resolve("server.key").toString(),
            "QUARKUS_HTTP_INSECURE_REQUESTS",
            "disabled");
    Path evidence = outside.resolve("evidence.zip");
    Path seal = outside.resolve("seal.pem");
    try (PackagedServer server = pascaline.with(secured).serve(moved)) {
      Remote api =
          new Remote(trusting(tls.resolve("authority.pem")), server.find("https://\\S+"), "")
              .as(Role.AUDITOR);
      new Journey(api).isStillAs(facts);
      Files.write(evidence, api.download("runs/2/evidence"));
      Files.write(seal, api.download("laboratory/seal.pem"));
    }
    assertThat(pascaline.run("verify", evidence, "--trust", seal)).contains("Verified.");
  }

  @Test
  void theLauncherPassesOnOptionsUnitsAndTheExitStatus() throws IOException {
    Path link = Files.createSymbolicLink(outside.resolve("pascaline"), pascaline.script());
    Path run =
        Files.copy(home.resolve("samples/flotation-density/run.json"), outside.resolve("a b"));
    assertThat(
            new Launcher(link, Map.of("LC_ALL", "C", "JAVA_OPTS", "-Xmx64m -showversion"))
                .run("evaluate", run))
        .contains("Runtime Environment", "kg/m³");
    assertThat(pascaline.output("evaluate", "absent.json")).endsWith("exit 2");
  }

  @Test
  void theLauncherSaysWhenJavaIsAbsentOrTooOld() throws IOException {
    Path java = Files.createDirectories(outside.resolve("old java/bin")).resolve("java");
    Launcher launcher = pascaline.with(Map.of("JAVA_HOME", outside.resolve("old java").toString()));
    assertThat(launcher.output("--version")).contains("cannot run " + java).endsWith("exit 1");
    for (String version : List.of("1.8.0_402", "11.0.22")) {
      Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
      assertThat(java.toFile().setExecutable(true)).isTrue();
      assertThat(launcher.output("--version"))
          .contains("needs Java 17", "is version " + version)
          .endsWith("exit 1");
    }
  }

  @Test
  void itHasTheManualTheLicencesAndALauncherForWindows() throws IOException {
    assertThat(home.resolve("docs/installation.md")).isNotEmptyFile();
    assertThat(home.resolve("LICENSE")).isNotEmptyFile();
    assertThat(home.resolve("LIBRARIES.txt")).content().contains("com.h2database:h2");
    assertThat(home.resolve("bin/pascaline.cmd"))
        .content()
        .contains("\r\n")
        .doesNotContainPattern("[^\r]\n");
  }

  private static HttpClient trusting(Path authority) throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    store.setCertificateEntry("own", Signer.certificatesIn(Files.readAllBytes(authority)).get(0));
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(null, trust.getTrustManagers(), null);
    return HttpClient.newBuilder().sslContext(context).build();
  }
}
