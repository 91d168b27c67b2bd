package org.pascaline.lab.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SieveTest {
  private static String text(Random random, String alphabet, int length) {
    StringBuilder text = new StringBuilder();
    random.ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  @Test
  void everyPartOfWhatWasAddedPasses() {
    Random random = new Random(1);
    for (int salt = 0; salt < 200; salt++) {
      Sieve sieve = new Sieve(salt);
      String text = text(random, "ab 09%_µΩ\0\uffff😀", 40);
      sieve.add(text);
      for (int from = 0; from < text.length(); from++) {
        for (int to = from; to <= text.length(); to++) {
          assertThat(sieve.mayContain(text.substring(from, to))).isTrue();
        }
      }
    }
  }

  /** A third of the bits are set, so that five new pieces pass with a chance of 0.4 %. */
  @Test
  void aBlockFullOfHashesStillStopsOtherWords() {
    Random random = new Random(2);
    int passed = 0;
    for (int salt = 0; salt < 300; salt++) {
      Sieve sieve = new Sieve(salt);
      for (int entry = 0; entry < 128; entry++) {
        sieve.add("operator evaluated run 7 sha-256 " + text(random, "0123456789abcdef", 64));
      }
      passed += sieve.mayContain("run 4711") ? 1 : 0;
    }
    assertThat(passed).isLessThan(10);
  }
}
