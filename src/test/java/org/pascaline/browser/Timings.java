package org.pascaline.browser;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Prints what the benchmarks of the whole server measure. */
final class Timings {
  private Timings() {}

  /** After a tenth as many calls that do not count. */
  static void measure(String what, int calls, IntConsumer call) {
    IntStream.range(calls, calls + calls / 10).forEach(call);
    print(
        what,
        IntStream.range(0, calls)
            .mapToDouble(
                i -> {
                  long start = System.nanoTime();
                  call.accept(i);
                  return (System.nanoTime() - start) / 1e6;
                })
            .toArray());
  }

  static void print(String what, double[] millis) {
    double[] sorted = Arrays.stream(millis).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-44s median %5.0f ms, 95 %% %5.0f ms, of %d%n",
        what,
        sorted[sorted.length / 2],
        sorted[(int) Math.ceil(0.95 * sorted.length) - 1],
        sorted.length);
  }
}
