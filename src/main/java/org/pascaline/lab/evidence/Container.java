package org.pascaline.lab.evidence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pascaline.formats.DataFiles;
import org.pascaline.metrology.Refusal;

/** The ZIP itself: its files by name, and whether the bytes around them are as they were packed. */
final class Container implements AutoCloseable {
  private static final int MOST_FILES = 50_000;

  private final Path path;
  private final ZipFile zip;
  private final List<String> names;

  Container(Path path) throws IOException {
    this.path = path;
    zip = new ZipFile(path.toFile(), UTF_8);
    try {
      names =
          zip.stream()
              .filter(entry -> !entry.isDirectory())
              .map(ZipEntry::getName)
              .limit(MOST_FILES + 1)
              .toList();
      if (names.size() > MOST_FILES) {
        throw new IOException("it has more than " + MOST_FILES + " files");
      }
    } catch (IOException | IllegalArgumentException e) {
      zip.close();
      throw new IOException(e.getMessage(), e);
    }
  }

  /** In their order, and as often as they occur. */
  List<String> names() {
    return names;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  byte[] read(String name) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new Refusal("The evidence has no file " + name + ".");
    }
    if (entry.getSize() < 0 || entry.getSize() > DataFiles.MAX_BYTES) {
      throw new Refusal("It is larger than " + (DataFiles.MAX_BYTES >> 20) + " MiB.");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      // No more is unpacked than it declares.
      byte[] bytes = in.readNBytes((int) entry.getSize());
      if (bytes.length != entry.getSize() || in.read() >= 0) {
        throw new Refusal("Its length has changed.");
      }
      return bytes;
    } catch (IOException e) {
      throw new Refusal("It cannot be unpacked: " + e.getMessage() + ".", e);
    }
  }

  /** For files that are known to be whole. Another tool's ZIP of the same files is as good. */
  void checkPacking(Report report) throws IOException {
    try (Comparison comparison =
        new Comparison(new BufferedInputStream(Files.newInputStream(path)))) {
      try (Packer packer = new Packer(comparison)) {
        for (String name : names) {
          comparison.place = "the header of " + name;
          packer.add(name, read(name));
        }
        comparison.place = "its directory";
      }
      boolean sameLength = comparison.length == Files.size(path);
      if (comparison.changed.isEmpty() && sameLength) {
        return;
      }
      if (sameLength || endsMarked()) {
        report.fault(
            path.getFileName().toString(),
            "A byte of "
                + (comparison.changed.isEmpty() ? "its end" : comparison.changed)
                + " has changed.");
      } else {
        report.note("The files are unchanged, but another program has packed them again.");
      }
    }
  }

  private boolean endsMarked() throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      in.skipNBytes(Math.max(0, Files.size(path) - (1 << 17)));
      return new String(in.readAllBytes(), ISO_8859_1)
          .contains(Packer.MARK.substring(0, Packer.MARK.length() / 2));
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Keeps the place where what is written first differs from what is there. */
  private static final class Comparison extends OutputStream {
    private final InputStream found;
    String place = "";
    String changed = "";
    long length;

    Comparison(InputStream found) {
      this.found = found;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      length += count;
      for (int done = 0; done < count && changed.isEmpty(); done += 1 << 16) {
        int part = Math.min(count - done, 1 << 16);
        byte[] there = found.readNBytes(part);
        if (!Arrays.equals(bytes, from + done, from + done + part, there, 0, there.length)) {
          changed = place;
        }
      }
    }

    @Override
    public void close() throws IOException {
      found.close();
    }
  }
}
