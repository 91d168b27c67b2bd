package org.pascaline.lab;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.Locale;
import org.pascaline.metrology.Refusal;

/** A part of a long list. */
public record Slice(int offset, int limit) {
  public static final int LONGEST = 500;

  public Slice {
    if (offset < 0 || limit < 1 || limit > LONGEST) {
      throw new Refusal("The offset must be 0 or more, and the limit 1 to " + LONGEST + ".");
    }
  }

  /** Runs the query for this part. */
  public <T> List<T> of(PanacheQuery<T> query) {
    return query.range(offset, (int) Math.min(Integer.MAX_VALUE, (long) offset + limit - 1)).list();
  }

  /** A LIKE pattern, with "!" as its escape, for lower-case text that contains what was typed. */
  public static String containing(String typed) {
    return "%" + sought(typed).replaceAll("[!%_]", "!$0") + "%";
  }

  /** What was typed, as a search looks for it. */
  public static String sought(String typed) {
    return Plain.storable(typed).strip().toLowerCase(Locale.ROOT);
  }
}
