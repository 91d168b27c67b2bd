package org.pascaline.lab.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** The few files that a server keeps beside its database. */
public final class SmallFiles {
  private SmallFiles() {}

  /** Whole or not at all, on the disk, and its owner's alone from the start. */
  public static void replace(Path folder, String name, byte[] bytes) throws IOException {
    Path temporary = Files.createTempFile(folder, name, ".new");
    try {
      Files.write(temporary, bytes, StandardOpenOption.SYNC);
      Files.move(temporary, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
