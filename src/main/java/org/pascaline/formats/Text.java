package org.pascaline.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.pascaline.metrology.Refusal;

/**
 * A text file as bytes in which ASCII stands for itself, so that numbers need no decoding.
 *
 * @param start the first byte after a byte-order mark
 * @param end after the last byte that is no padding
 * @param encoding of the file, for people
 * @param lines how many lie between start and end
 */
@SuppressWarnings("ArrayRecordComponent") // The file itself: never copied, never compared.
record Text(byte[] bytes, int start, int end, Charset charset, String encoding, int lines) {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long TOP_BITS = EACH_BYTE << 7;
  private static final int END_OF_FILE = 0x1a;

  /** Tells the encoding; refuses what is not text. */
  static Text of(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xff;
      int second = bytes[1] & 0xff;
      if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
        return fromUtf16(bytes, UTF_16LE);
      }
      if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
        return fromUtf16(bytes, UTF_16BE);
      }
    }
    if (isUtf8(bytes, 0, bytes.length)) {
      return checked(bytes, UTF_8, "UTF-8");
    }
    Charset page = CodePages.of(bytes);
    return checked(bytes, page, page.name().replace("windows", "Windows"));
  }

  /** Cell by cell, since an edit can leave one stray byte in a file of UTF-8. */
  String decode(int from, int to) {
    return new String(bytes, from, to - from, isGuessed(from, to) ? charset : UTF_8);
  }

  /** Whether these bytes are read in a code page, which no file declares. */
  boolean isGuessed(int from, int to) {
    return !charset.equals(UTF_8) && !isUtf8(bytes, from, to);
  }

  /** Whether nothing follows the last cell, as when a file is cut off. */
  boolean endsAbruptly() {
    return end == bytes.length;
  }

  private static Text fromUtf16(byte[] bytes, Charset charset) {
    return checked(new String(bytes, charset).getBytes(UTF_8), UTF_8, "UTF-16");
  }

  private static Text checked(byte[] bytes, Charset charset, String encoding) {
    int start = 0;
    while (start + 2 < bytes.length
        && bytes[start] == (byte) 0xef
        && bytes[start + 1] == (byte) 0xbb
        && bytes[start + 2] == (byte) 0xbf) {
      start += 3;
    }
    int end = bytes.length;
    while (end > start
        && (bytes[end - 1] == END_OF_FILE || bytes[end - 1] == 0 || isSpace(bytes[end - 1]))) {
      end--;
    }
    if (end == start) {
      throw new Refusal("The file is empty.");
    }
    return new Text(bytes, start, end, charset, encoding, countLines(bytes, start, end));
  }

  /** Looks at eight bytes at once, and singly only at the control characters among them. */
  private static int countLines(byte[] bytes, int start, int end) {
    int lines = 1;
    int i = start;
    for (; i + Long.BYTES <= end; i += Long.BYTES) {
      long word = (long) WORDS.get(bytes, i);
      long controls = ~(((word & ~TOP_BITS) + (0x80 - ' ') * EACH_BYTE) | word) & TOP_BITS;
      for (; controls != 0; controls &= controls - 1) {
        lines += breaksAt(bytes, i + Long.numberOfTrailingZeros(controls) / Byte.SIZE);
      }
    }
    for (; i < end; i++) {
      lines += bytes[i] >= 0 && bytes[i] < ' ' ? breaksAt(bytes, i) : 0;
    }
    return lines;
  }

  private static int breaksAt(byte[] bytes, int control) {
    byte b = bytes[control];
    if (!isSpace(b)) {
      throw new Refusal(
          "This is a binary file, or damaged text: byte "
              + (control + 1)
              + " is a control character. Export the samples as CSV.");
    }
    return b == '\n' || (b == '\r' && bytes[control + 1] != '\n') ? 1 : 0;
  }

  private static boolean isSpace(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  private static boolean isUtf8(byte[] bytes, int from, int to) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(Math.min(to - from + 2, 1 << 13));
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
