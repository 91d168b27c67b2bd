package org.pascaline.formats;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Tells Windows code pages apart. A header has too few letters for statistics to do it. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Charset CENTRAL = Charset.forName("windows-1250");
  private static final Charset CYRILLIC = Charset.forName("windows-1251");
  private static final int BYTES_JUDGED = 1 << 16;

  /** Western words have accents here and there, but never three in a row. */
  private static final Pattern CYRILLIC_WORD = Pattern.compile("(?<![A-Za-z])[А-я]{3}");

  /** Letters whose bytes are signs in Windows-1252, and the words that head columns. */
  private static final Pattern CENTRAL_WORD =
      Pattern.compile("(?iu)[łążľťź][a-z]|[a-z]{3}[łążľťź]|čas|ciśn|napię|napě|měř|idő");

  /**
   * What names do not have, but Asian text or UTF-8 has when it is misread: a byte without a
   * character or a rare sign, the two halves of an accented letter, five accents or signs in a row,
   * and a Cyrillic word with a sign inside.
   */
  private static final Pattern GARBLED =
      Pattern.compile(
          String.join(
              "|",
              "[\\x{fffd}ƒ†‡ˆ˜¤¦¨¬¯¸]",
              "[ÃÂĂ][^\\p{ASCII}]",
              "(?!(.)\\1)[^\\p{ASCII}\\p{IsCyrillic}\\h]{5}",
              "[А-я][±µ¶©®§][А-я]"));

  private CodePages() {}

  /** Whether text that was read in one of these pages was surely written in another. */
  static boolean isGarbled(String text) {
    return GARBLED.matcher(text).find();
  }

  static Charset of(byte[] bytes) {
    int length = Math.min(bytes.length, BYTES_JUDGED);
    if (CYRILLIC_WORD.matcher(new String(bytes, 0, length, CYRILLIC)).find()) {
      return CYRILLIC;
    }
    return CENTRAL_WORD.matcher(new String(bytes, 0, length, CENTRAL)).find() ? CENTRAL : WESTERN;
  }
}
