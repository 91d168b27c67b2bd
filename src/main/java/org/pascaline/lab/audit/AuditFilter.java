package org.pascaline.lab.audit;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.Slice;
import org.pascaline.lab.Typed;
import org.pascaline.metrology.Refusal;

/**
 * Which entries are wanted. What is empty or null restricts nothing.
 *
 * @param text contained in the person, action, record or detail
 * @param person a user name
 * @param from the first day, in the server's time zone
 * @param to the last day
 */
public record AuditFilter(
    String text, String person, @Nullable LocalDate from, @Nullable LocalDate to) {
  public static final AuditFilter ALL = new AuditFilter("", "", null, null);

  /** What the text is sought in, of the entry {@code e}. */
  static final String WORDS =
      "lower(concat(e.username, ' ', e.action, ' ', e.subject, ' ', e.detail))";

  public AuditFilter {
    text = Typed.line("The search", text);
    person = Typed.line("The person", person).toLowerCase(Locale.ROOT);
    if (Stream.of(from, to)
        .anyMatch(day -> day != null && (day.getYear() < 1 || day.getYear() > 9999))) {
      throw new Refusal("The period must lie in the years 1 to 9999.");
    }
    if (from != null && to != null && to.isBefore(from)) {
      throw new Refusal("The period ends on " + to + ", before it begins on " + from + ".");
    }
  }

  /** The condition on the entry {@code e}. Its parameters are added to the map. */
  String condition(Map<String, Object> parameters) {
    StringJoiner all = new StringJoiner(" and ").setEmptyValue("1 = 1");
    if (!text.isEmpty()) {
      all.add(WORDS + " like :text escape '!'");
      parameters.put("text", Slice.containing(text));
    }
    if (!person.isEmpty()) {
      all.add("e.username = :person");
      parameters.put("person", person);
    }
    if (from != null) {
      all.add("e.madeAt >= :since");
      parameters.put("since", since().orElseThrow());
    }
    if (to != null) {
      all.add("e.madeAt < :until");
      parameters.put("until", until().orElseThrow());
    }
    return all.toString();
  }

  Optional<Instant> since() {
    return Optional.ofNullable(from).map(AuditFilter::startOf);
  }

  /** The first instant that is too late. */
  Optional<Instant> until() {
    return Optional.ofNullable(to).map(day -> startOf(day.plusDays(1)));
  }

  private static Instant startOf(LocalDate day) {
    return day.atStartOfDay(ZoneId.systemDefault()).toInstant();
  }

  /** By number. H2 takes the order from the index of persons only if the query names its column. */
  String order(String direction) {
    return " order by "
        + (person.isEmpty() ? "" : "e.username " + direction + ", ")
        + "e.id "
        + direction;
  }
}
