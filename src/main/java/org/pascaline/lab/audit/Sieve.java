package org.pascaline.lab.audit;

/**
 * Tells whether some texts may contain another, without keeping them: a Bloom filter of all their
 * pieces of up to four characters. It never says no wrongly.
 */
final class Sieve {
  private static final int LONGEST_PIECE = 4;
  private static final int ADDRESS_BITS = 15;

  /** 2⁶⁴ over the golden ratio, as in Knuth's multiplicative hashing. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final long[] bits = new long[(1 << ADDRESS_BITS) / Long.SIZE];

  /** Sieves with different salts err on different texts. */
  private final long multiplier;

  Sieve(long salt) {
    multiplier = SCATTER * (2 * salt + 1);
  }

  void add(String text) {
    allPieces(text, true);
  }

  boolean mayContain(String text) {
    return allPieces(text, false);
  }

  private boolean allPieces(String text, boolean adding) {
    long window = 0;
    for (int end = 0; end < text.length(); end++) {
      window = (window << Character.SIZE) | text.charAt(end);
      for (int length = 1; length <= Math.min(LONGEST_PIECE, end + 1); length++) {
        long piece = window & (-1L >>> (Long.SIZE - length * Character.SIZE));
        long mixed = piece * SCATTER;
        int address =
            (int) (((mixed ^ (mixed >>> 32)) * multiplier) >>> (Long.SIZE - ADDRESS_BITS));
        long bit = 1L << (address % Long.SIZE);
        if (adding) {
          bits[address / Long.SIZE] |= bit;
        } else if ((bits[address / Long.SIZE] & bit) == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
