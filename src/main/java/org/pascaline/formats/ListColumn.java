package org.pascaline.formats;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pascaline.metrology.units.Unit;

/**
 * A column that a list may have.
 *
 * @param aliases other headings that mean it
 */
public record ListColumn(String name, boolean required, List<String> aliases) {
  /** What follows a name to give its unit: [bar], (bar), / bar, in bar or _bar. */
  private static final Pattern UNIT =
      Pattern.compile("(.+?)(?:\\[(.*)]|\\((.*)\\)|(?:/| in |_)([^_]+))");

  private static final int LONGEST_HEADING = 100;

  public static ListColumn required(String name, String... aliases) {
    return new ListColumn(name, true, List.of(aliases));
  }

  public static ListColumn optional(String name, String... aliases) {
    return new ListColumn(name, false, List.of(aliases));
  }

  /** If the heading means this column: the unit that it adds, which may be empty. */
  Optional<String> unitIn(String heading) {
    if (heading.length() > LONGEST_HEADING) {
      return Optional.empty();
    }
    if (isCalled(heading)) {
      return Optional.of("");
    }
    Matcher parts = UNIT.matcher(heading.replaceAll("[\\s\\h]+", " "));
    if (!parts.matches() || !isCalled(parts.group(1))) {
      return Optional.empty();
    }
    // Only brackets are sure to hold a unit: customer_id is not the customer.
    return parts.group(4) == null
        ? Optional.of(Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip())
        : Optional.of(parts.group(4).strip())
            .filter(unit -> unit.equalsIgnoreCase("months") || Unit.find(unit).isPresent());
  }

  private boolean isCalled(String heading) {
    return Stream.concat(Stream.of(name), aliases.stream())
        .anyMatch(known -> letters(known).equals(letters(heading)));
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
