package org.pascaline.lab.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes a ZIP whose every byte follows from its files' names and contents, so that a change to a
 * header shows too. Compression would depend on the version of zlib.
 */
final class Packer implements AutoCloseable {
  static final String MARK = "Pascaline evidence. Check it with: pascaline verify";

  private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;

  Packer(OutputStream out) {
    zip = new ZipOutputStream(out, UTF_8);
    zip.setComment(MARK);
  }

  void add(String name, byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setTimeLocal(NO_TIME);
    entry.setSize(bytes.length);
    entry.setCrc(crc.getValue());
    try {
      zip.putNextEntry(entry);
      zip.write(bytes);
      zip.closeEntry();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Leaves the stream open. */
  @Override
  public void close() throws IOException {
    zip.finish();
  }
}
