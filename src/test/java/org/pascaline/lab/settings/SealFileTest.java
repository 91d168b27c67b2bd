package org.pascaline.lab.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.Tool;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.metrology.Refusal;

class SealFileTest {
  @TempDir Path folder;

  private static Seal fresh() {
    return Seal.selfSigned("Laboratory", Instant.now());
  }

  @Test
  void aKeyIsMadeOnceAndKeptAsideWhenItIsReplaced() throws IOException {
    SealFile file = new SealFile(folder, Optional.empty());
    Seal first = file.readOrCreate(SealFileTest::fresh);
    assertThat(file.readOrCreate(SealFileTest::fresh).signer()).isEqualTo(first.signer());
    Seal second = fresh();
    file.replace(second);
    assertThat(file.readOrCreate(SealFileTest::fresh).signer()).isEqualTo(second.signer());

    try (Stream<Path> files = Files.list(folder)) {
      List<Path> secrets = files.filter(path -> !path.endsWith("seal.lock")).sorted().toList();
      assertThat(secrets).hasSize(3);
      for (Path secret : secrets) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
            .isEqualTo("rw-------");
      }
      assertThat(
              Tool.run(
                  folder,
                  "openssl pkcs12 -nokeys -passin file:seal.password -in "
                      + secrets.get(0).getFileName()))
          .contains(first.signer().pem());
    }
  }

  @Test
  void aGivenPasswordIsNotStoredAndAWrongOneLosesNothing() {
    SealFile file = new SealFile(folder, Optional.of("given"));
    Seal seal = file.readOrCreate(SealFileTest::fresh);
    assertThat(folder.resolve("seal.password")).doesNotExist();
    assertThatThrownBy(
            () -> new SealFile(folder, Optional.empty()).readOrCreate(SealFileTest::fresh))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("cannot be opened");
    assertThat(file.readOrCreate(SealFileTest::fresh).signer()).isEqualTo(seal.signer());
  }
}
