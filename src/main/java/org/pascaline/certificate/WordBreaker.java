package org.pascaline.certificate;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;

/** Lets a line break only after a space, where the usual rules would split "V/MPa" or a date. */
final class WordBreaker implements FSTextBreaker {
  private String text = "";
  private int position;

  @Override
  public void setText(String text) {
    this.text = text;
    position = 0;
  }

  @Override
  public int next() {
    if (position >= text.length()) {
      return BreakIterator.DONE;
    }
    int space = text.indexOf(' ', position);
    // "20 °C" stays in one piece.
    while (space >= 0 && text.startsWith("°", space + 1)) {
      space = text.indexOf(' ', space + 1);
    }
    position = space < 0 ? text.length() : space + 1;
    return position;
  }
}
