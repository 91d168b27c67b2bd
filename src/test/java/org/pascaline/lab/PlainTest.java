package org.pascaline.lab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlainTest {
  @Test
  void textCannotBeginALineOfTheLog() {
    assertThat(Plain.line("a\r\nINFO b\u2028c\u0085d\u001b[2J µ")).isEqualTo("a INFO b c d [2J µ");
  }

  @Test
  void wholeCharactersAreStoredAsTheyAre() {
    assertThat(Plain.storable("µ\n😀")).isEqualTo("µ\n😀");
  }
}
