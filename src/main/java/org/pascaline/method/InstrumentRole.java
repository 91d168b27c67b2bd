package org.pascaline.method;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.Driver;
import org.pascaline.instruments.Instrument;

/**
 * A job that a procedure gives to an instrument.
 *
 * @param error the input that takes the correction and the uncertainty of the standard in this
 *     role; null where the instrument's reading enters no result
 * @param pressurised whether the set points reach it, so that its pressure limit counts
 * @param isOptional whether a run may leave it empty
 * @param kinds those below {@code type} that can do the job; empty for all
 */
public record InstrumentRole<T extends Instrument>(
    String name,
    String label,
    Class<T> type,
    @Nullable Parameter error,
    boolean pressurised,
    boolean isOptional,
    List<Class<? extends Instrument>> kinds) {

  /** A role that must be filled. */
  public InstrumentRole(
      String name, String label, Class<T> type, @Nullable Parameter error, boolean pressurised) {
    this(name, label, type, error, pressurised, false, List.of());
  }

  /** The same role, which a run may leave empty. */
  public InstrumentRole<T> optional() {
    return new InstrumentRole<>(name, label, type, error, pressurised, true, kinds);
  }

  /** The same role, for these kinds of instrument only. */
  @SafeVarargs
  public final InstrumentRole<T> anyOf(Class<? extends T>... allowed) {
    List<Class<? extends Instrument>> list = new ArrayList<>();
    for (Class<? extends T> kind : allowed) {
      list.add(kind);
    }
    return new InstrumentRole<>(
        name, label, type, error, pressurised, isOptional, List.copyOf(list));
  }

  /** Whether the driver's instruments can do this job. */
  public boolean accepts(Driver driver) {
    return type.isAssignableFrom(driver.type())
        && (kinds.isEmpty()
            || kinds.stream().anyMatch(kind -> kind.isAssignableFrom(driver.type())));
  }
}
