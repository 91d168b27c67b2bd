package org.pascaline.lab.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Supplier;
import org.pascaline.certificate.seal.Seal;
import org.pascaline.lab.Time;
import org.pascaline.lab.storage.SmallFiles;
import org.pascaline.metrology.Refusal;

/**
 * The laboratory's key in the data folder. Every key is stored under the installation's one
 * password, so that replacing a key changes a single file. One thread at a time may use it.
 *
 * @param givenPassword from the environment; without it, a random one is kept beside the key
 */
record SealFile(Path folder, Optional<String> givenPassword) {
  private static final String KEY = "seal.p12";
  private static final String PASSWORD = "seal.password";

  /** The key that is there, or else the new one. A key that cannot be read is never replaced. */
  Seal readOrCreate(Supplier<Seal> fresh) {
    return locked(
        () -> {
          if (Files.notExists(folder.resolve(KEY))) {
            return store(fresh.get());
          }
          try {
            return Seal.read(Files.readAllBytes(folder.resolve(KEY)), password().orElse(""));
          } catch (Refusal refusal) {
            throw new Refusal(
                "The laboratory's seal cannot be opened. Restore seal.p12 and its password, or have"
                    + " an administrator install a seal under Laboratory. "
                    + refusal.getMessage(),
                refusal);
          }
        });
  }

  /** Keeps the earlier file under another name. */
  void replace(Seal seal) {
    locked(
        () -> {
          if (Files.exists(folder.resolve(KEY))) {
            Path aside = Files.createTempFile(folder, "seal-until-" + Time.today() + "-", ".p12");
            Files.write(aside, Files.readAllBytes(folder.resolve(KEY)), StandardOpenOption.SYNC);
          }
          return store(seal);
        });
  }

  private Seal store(Seal seal) throws IOException {
    if (password().isEmpty()) {
      byte[] random = new byte[24];
      new SecureRandom().nextBytes(random);
      SmallFiles.replace(
          folder, PASSWORD, (HexFormat.of().formatHex(random) + "\n").getBytes(UTF_8));
    }
    SmallFiles.replace(folder, KEY, seal.pkcs12(password().orElseThrow()));
    return seal;
  }

  private Optional<String> password() throws IOException {
    Path file = folder.resolve(PASSWORD);
    return givenPassword.isPresent() || Files.notExists(file)
        ? givenPassword
        : Optional.of(Files.readString(file).strip());
  }

  private interface Step {
    Seal run() throws IOException;
  }

  /** Two processes that start together must not each make a key. */
  private Seal locked(Step step) {
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(folder).resolve("seal.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      lock.lock();
      return step.run();
    } catch (IOException e) {
      throw new Refusal("The laboratory's seal cannot be kept in the data folder: " + e, e);
    }
  }
}
