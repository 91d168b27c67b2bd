package org.pascaline.lab.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.output.CountingOutputStream;
import org.pascaline.metrology.Refusal;

/** Immutable bytes, named by their SHA-256 and checked against it whenever they are read. */
@ApplicationScoped
@Transactional
public class Contents {
  private static final int CHUNK = 1 << 20;

  @Inject EntityManager database;
  @Inject Counters counters;

  /** Writes the same bytes each time that it is asked. */
  public interface Source {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The name of stored bytes, and how many they are. */
  public record Stored(String sha256, long length) {}

  /** Stores the bytes unless they are there already, and returns their name. */
  public String store(byte[] bytes) {
    return store(out -> out.write(bytes)).sha256();
  }

  /**
   * The same for what is too long to hold. The source is read twice: for its name, and to keep it.
   */
  public Stored store(Source source) {
    try {
      MessageDigest digest = Sha256.digest();
      CountingOutputStream counted =
          new CountingOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      source.writeTo(counted);
      String sha256 = HexFormat.of().formatHex(digest.digest());
      // Two people may bring the same file at once.
      counters.next(Counters.Counter.CONTENT);
      if (parts(sha256) == 0) {
        Chunks chunks = new Chunks(sha256, (int) Math.min(CHUNK, counted.getByteCount()));
        source.writeTo(chunks);
        chunks.insert();
      }
      return new Stored(sha256, counted.getByteCount());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Inserts a chunk once more follows it, so that the last is never empty unless all is. */
  private final class Chunks extends OutputStream {
    private final String sha256;
    private final byte[] chunk;
    private int filled;
    private int part;

    Chunks(String sha256, int size) {
      this.sha256 = sha256;
      chunk = new byte[size];
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
      for (int done = 0; done < length; ) {
        if (filled == chunk.length) {
          insert();
        }
        int count = Math.min(length - done, chunk.length - filled);
        System.arraycopy(bytes, from + done, chunk, filled, count);
        filled += count;
        done += count;
      }
    }

    void insert() {
      database
          .createNativeQuery(
              "insert into content_chunk (sha256, part, deflated) values (?1, ?2, ?3)")
          .setParameter(1, sha256)
          .setParameter(2, part++)
          .setParameter(3, deflate(chunk, filled))
          .executeUpdate();
      filled = 0;
    }
  }

  public byte[] read(String sha256) {
    int last = Math.toIntExact(parts(sha256)) - 1;
    if (last < 0) {
      throw new Refusal(damaged(sha256));
    }
    // The last chunk gives the size, so the bytes are in memory once.
    byte[] tail = chunk(sha256, last);
    byte[] bytes = new byte[last * CHUNK + tail.length];
    for (int part = 0; part <= last; part++) {
      byte[] chunk = part == last ? tail : chunk(sha256, part);
      System.arraycopy(chunk, 0, bytes, part * CHUNK, chunk.length);
    }
    if (!Sha256.of(bytes).equals(sha256)) {
      throw new Refusal(damaged(sha256));
    }
    return bytes;
  }

  private byte[] chunk(String sha256, int part) {
    List<?> found =
        database
            .createNativeQuery(
                "select deflated from content_chunk where sha256 = ?1 and part = ?2", byte[].class)
            .setParameter(1, sha256)
            .setParameter(2, part)
            .getResultList();
    byte[] deflated = found.isEmpty() ? new byte[0] : (byte[]) found.get(0);
    try {
      return inflate(deflated);
    } catch (IOException e) {
      throw new Refusal(damaged(sha256), e);
    }
  }

  /** The bytes of one stored chunk. */
  public static byte[] inflate(byte[] deflated) throws IOException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
      return in.readNBytes(CHUNK);
    }
  }

  private static String damaged(String sha256) {
    return "The stored data " + sha256 + " do not match their hash. Restore them from a backup.";
  }

  private long parts(String sha256) {
    return (Long)
        database
            .createNativeQuery("select count(*) from content_chunk where sha256 = ?1", Long.class)
            .setParameter(1, sha256)
            .getSingleResult();
  }

  private static byte[] deflate(byte[] bytes, int length) {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    // Samples pack nearly as well at the quickest setting, in a fraction of the time.
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(deflated, deflater, 1 << 16)) {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return deflated.toByteArray();
  }
}
