package org.pascaline.lab.traceability;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run and the standards behind it, followed through our own certificates.
 *
 * @param certificate its number; empty until it is issued
 * @param repeated whether the run stands earlier in the chain, where its standards are given
 * @param sources the runs whose stored results it takes, by the label of the input
 */
public record Chain(
    long run,
    String certificate,
    String device,
    @Nullable LocalDate measuredOn,
    boolean repeated,
    List<Link> standards,
    Map<String, Chain> sources) {

  /**
   * One standard as the run used it.
   *
   * @param calibration null where its certificate has no dated entry
   * @param doubt what speaks against it today, or empty
   * @param source our own run that calibrated it; null where the certificate is from outside
   */
  public record Link(
      String role,
      long instrument,
      String title,
      String uncertainty,
      String certificate,
      @Nullable Long calibration,
      @Nullable LocalDate calibratedOn,
      @Nullable LocalDate due,
      boolean outOfTolerance,
      String doubt,
      @Nullable Chain source) {}

  /** The runs on which it rests directly. */
  public Stream<Chain> above() {
    return Stream.concat(
        standards.stream().flatMap(link -> Stream.ofNullable(link.source)),
        sources.values().stream());
  }

  /** Every link, at any depth. */
  public Stream<Link> links() {
    return Stream.concat(standards.stream(), above().flatMap(Chain::links));
  }
}
