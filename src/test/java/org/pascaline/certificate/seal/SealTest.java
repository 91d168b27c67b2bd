package org.pascaline.certificate.seal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.Tool;
import org.pascaline.metrology.Refusal;

/** OpenSSL makes the keys, and it and pdfsig check the signatures. */
class SealTest {
  private static final String EC = "ec -pkeyopt ec_paramgen_curve:P-384";
  private static final String SIGNING = "keyUsage=digitalSignature";
  private static final byte[] CONTENT = "What is signed".getBytes(UTF_8);

  @TempDir static Path folder;

  @BeforeAll
  static void foundAnAuthority() throws IOException {
    certify("root", EC, "keyUsage=keyCertSign");
    certify("issuer", EC, "keyUsage=keyCertSign -CA root.pem -CAkey root.key");
  }

  private static void certify(String name, String key, String more) throws IOException {
    Tool.run(
        folder,
        "openssl req -x509 -nodes -days 2 -newkey %s -subj /CN=%s -keyout %s.key -out %s.pem -addext %s"
            .formatted(key, name, name, name, more));
  }

  private static byte[] issued(String key, String usage) throws IOException {
    certify("own", key, usage + " -CA issuer.pem -CAkey issuer.key");
    Tool.run(
        folder,
        "openssl pkcs12 -export -in own.pem -inkey own.key -certfile issuer.pem -passout"
            + " pass:secret -out own.p12");
    return Files.readAllBytes(folder.resolve("own.p12"));
  }

  private static byte[] pdf() throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.addPage(new PDPage());
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }

  private static void refused(ThrowingCallable action, String cause) {
    assertThatThrownBy(action).isInstanceOf(Refusal.class).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rsa:2048", EC})
  void anIssuedKeySignsSoThatOthersTrustIt(String key) throws IOException {
    Seal seal = Seal.read(Seal.read(issued(key, SIGNING), "secret").pkcs12("other"), "other");
    Instant now = Instant.now();
    seal.requireFit(now);
    Files.write(folder.resolve("content"), CONTENT);
    Files.write(folder.resolve("signature"), Cms.sign(CONTENT, seal));
    Tool.run(
        folder,
        "openssl cms -verify -cades -binary -inform DER -in signature -content content -CAfile"
            + " root.pem -purpose any");
    assertThat(Tool.run(folder, "openssl x509 -in own.pem -noout -fingerprint -sha256"))
        .contains("=" + seal.signer().fingerprint());

    byte[] sealed = Pades.sign(pdf(), seal, "A test", now);
    Files.write(folder.resolve("sealed.pdf"), sealed);
    assertThat(Tool.output(folder, "pdfsig -nocert sealed.pdf"))
        .contains("Total document signed", "Signature is Valid");
    Signer signer = Pades.verify(sealed).orElseThrow();
    assertThat(signer.chain()).hasSize(2);
    assertThat(List.of(signer.subject(), signer.issuer())).containsExactly("CN=own", "CN=issuer");
    assertThat(signer.isSelfSigned()).isFalse();
    List<X509Certificate> root =
        Signer.certificatesIn(Files.readAllBytes(folder.resolve("root.pem")));
    assertThat(signer.isTrustedBy(root, now)).isTrue();
    assertThat(signer.isTrustedBy(root, now.plus(Duration.ofDays(3)))).isFalse();
    assertThat(signer.isTrustedBy(Seal.selfSigned("Other", now).signer().chain(), now)).isFalse();
  }

  @Test
  void aSelfSignedSealIsTrustedOnlyByItsOwnCertificate() {
    Instant now = Instant.now();
    Signer signer = Cms.verify(CONTENT, Cms.sign(CONTENT, Seal.selfSigned("Μέτρο", now)));
    assertThat(signer.isSelfSigned()).isTrue();
    assertThat(signer.subject()).contains("O=Μέτρο", "Self-signed");
    assertThat(signer.isTrustedBy(Signer.certificatesIn(signer.pem().getBytes(UTF_8)), now))
        .isTrue();
    assertThat(signer.isTrustedBy(Seal.selfSigned("Μέτρο", now).signer().chain(), now)).isFalse();
  }

  @Test
  void changedBytesBreakTheSeal() throws IOException {
    Seal seal = Seal.selfSigned("Laboratory", Instant.now());
    byte[] signature = Cms.sign(CONTENT, seal);
    refused(() -> Cms.verify(new byte[1], signature), "not what was signed");
    refused(() -> Cms.verify(CONTENT, Arrays.copyOf(signature, 99)), "damaged");
    signature[signature.length - 1] ^= 1;
    refused(() -> Cms.verify(CONTENT, signature), "does not belong");

    assertThat(Pades.verify(pdf())).isEmpty();
    byte[] sealed = Pades.sign(pdf(), seal, "A test", Instant.now());
    refused(() -> Pades.verify(Arrays.copyOf(sealed, sealed.length + 1)), "whole file");
    sealed[11] ^= 1;
    refused(() -> Pades.verify(sealed), "not what was signed");
    Files.write(folder.resolve("changed.pdf"), sealed);
    assertThat(Tool.output(folder, "pdfsig -nocert changed.pdf")).contains("Digest Mismatch");
  }

  @Test
  void anUnfitKeyIsRefusedWithItsCause() throws IOException {
    byte[] file = issued(EC, SIGNING);
    refused(() -> Seal.read(file, "wrong"), "password is wrong");
    refused(() -> Seal.read(CONTENT, "secret"), "no PKCS#12");
    refused(() -> Seal.read(new byte[0], "secret"), "no PKCS#12");
    Seal seal = Seal.read(file, "secret");
    Instant later = Instant.now().plus(Duration.ofDays(3));
    refused(() -> seal.requireFit(later), "valid only from");
    refused(() -> Pades.sign(pdf(), seal, "A test", later), "valid only from");
    refused(
        () -> Seal.read(issued("rsa:1024", SIGNING), "secret").requireFit(Instant.now()),
        "2048 bits");
    refused(
        () -> Seal.read(issued(EC, "keyUsage=keyAgreement"), "secret").requireFit(Instant.now()),
        "digitalSignature");
    refused(() -> Seal.read(issued("ed25519", SIGNING), "secret"), "RSA or EC");
  }
}
