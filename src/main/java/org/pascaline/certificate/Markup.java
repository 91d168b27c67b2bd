package org.pascaline.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.pascaline.certificate.CertificateContent.Fact;

/** Writes XHTML. Tags are the program's own; all other text goes through the escaping here. */
final class Markup {
  private final StringBuilder html = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();
  private final Typefaces faces;

  Markup(Typefaces faces) {
    this.faces = faces;
  }

  /** Opens an element, given with its attributes: {@code td class='label'}. */
  Markup open(String tag) {
    html.append('<').append(tag).append('>');
    open.push(tag.split(" ", 2)[0]);
    return this;
  }

  /** Ends the innermost open element. */
  Markup end() {
    html.append("</").append(open.pop()).append('>');
    return this;
  }

  Markup element(String tag, String text) {
    return open(tag).text(text).end();
  }

  /** Plain text, whose line breaks are kept. */
  Markup text(String text) {
    html.append(
        Arrays.stream(text.strip().split("\\R", -1))
            .map(faces::printable)
            .map(line -> line.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
            .collect(Collectors.joining("<br/>")));
    return this;
  }

  /** Labels and their values. */
  void facts(List<Fact> facts) {
    pairs(facts, "td");
  }

  /** Labels and their values, in type of a fixed width. */
  void hashes(List<Fact> facts) {
    pairs(facts, "td class='hash'");
  }

  private void pairs(List<Fact> facts, String cell) {
    open("table class='facts'");
    for (Fact fact : facts) {
      open("tr").element("td class='label'", fact.label());
      element(cell, fact.value().isBlank() ? "–" : fact.value()).end();
    }
    end();
  }

  /** A heading with its blocks. The renderer keeps the two together only within one element. */
  void section(String heading, List<Runnable> blocks) {
    if (!blocks.isEmpty()) {
      open("div class='keep'").element("h2", heading);
      blocks.get(0).run();
      end();
      blocks.stream().skip(1).forEach(Runnable::run);
    }
  }

  /** The style sheet of that name beside this class. */
  Markup style(String name) throws IOException {
    try (InputStream css = requireNonNull(Markup.class.getResourceAsStream(name), name)) {
      open("style").html.append(new String(css.readAllBytes(), UTF_8));
      return end();
    }
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
