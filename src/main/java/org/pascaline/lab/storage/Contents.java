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
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.pascaline.metrology.Refusal;

/** Immutable bytes, named by their SHA-256 and checked against it whenever they are read. */
@ApplicationScoped
@Transactional
public class Contents {
  private static final int CHUNK = 1 << 20;

  @Inject EntityManager database;
  @Inject Counters counters;

  /** Stores the bytes unless they are there already, and returns their name. */
  public String store(byte[] bytes) {
    String sha256 = Sha256.of(bytes);
    // Two people may bring the same file at once.
    counters.next(Counters.Counter.CONTENT);
    if (parts(sha256) == 0) {
      for (int part = 0; part == 0 || (long) part * CHUNK < bytes.length; part++) {
        int from = part * CHUNK;
        database
            .createNativeQuery(
                "insert into content_chunk (sha256, part, deflated) values (?1, ?2, ?3)")
            .setParameter(1, sha256)
            .setParameter(2, part)
            .setParameter(3, deflate(bytes, from, Math.min(CHUNK, bytes.length - from)))
            .executeUpdate();
      }
    }
    return sha256;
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
    try { return inflate(deflated); } catch (IOException e) { throw new Refusal(damaged(sha256), e); } }

/** The bytes of one stored chunk. */
public static byte[] inflate(byte[] deflated) throws IOException { try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) { return in.readNBytes(CHUNK); } }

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

  private static byte[] deflate(byte[] bytes, int from, int length) {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    // Samples pack nearly as well at the quickest setting, in a fraction of the time.
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(deflated, deflater, 1 << 16)) {
      out.write(bytes, from, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return deflated.toByteArray();
  }
}
