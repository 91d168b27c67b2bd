package org.pascaline.method;

import java.util.List;
import java.util.Optional;

/** A way to turn inputs and raw data into results. Implementations hold no state. */
public interface Method {
  /** The name in {@code run.json}. It never changes. */
  String name();

  /** Raised whenever the same run would give other numbers. Each result keeps it. */
  int version();

  String title();

  /** A paragraph for the certificate: what is measured, how, and after which publication. */
  String description();

  List<Parameter> parameters();

  List<DataRole> dataRoles();

  /** The quantities that it may report, to which a laboratory can add {@link Contributions}. */
  default List<Output> outputs() {
    return List.of();
  }

  /** False where a run's inputs may be all that there is to evaluate. */
  default boolean needsData() {
    return !dataRoles().isEmpty();
  }

  /** What one element of a run's measurements is called, such as "shot". */
  default String measurementName() {
    return "measurement";
  }

  /**
   * A pure function: no clock, database, instrument or unseeded random number.
   *
   * @throws Refusal if the data cannot support a result
   */
  Findings evaluate(RunData run);

  /** The errors that a result finds in its device, which can so become a standard. */
  default Optional<CalibrationCurve> curve(Result result) {
    return Optional.empty();
  }

  /** How the bench acquires the raw data; empty if they come from files only. */
  default Optional<Procedure> procedure() {
    return Optional.empty();
  }
}
