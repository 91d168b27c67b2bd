package org.pascaline.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** A long record with one spike, stored with a run of its own. */
final class LongTrace {
  private LongTrace() {}

  /** Noise within ±1 V at 1 µs, and 9 V in the middle sample. */
  static Path write(Path file, int samples) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("Time [us],Transducer [mV]\n");
      for (int i = 0; i < samples; i++) {
        out.write(i + "," + (i == samples / 2 ? 9000 : random.nextInt(-1000, 1000)) + "\n");
      }
    }
    return file;
  }

  /** Plans a run from files, and stays on its page. */
  static Window planUpload(Window operator) {
    operator
        .press("Plan a run")
        .type("Customer", "Customer")
        .type("Device", "Transducer")
        .tick("From files or stated values");
    operator.type("Initial pressure", "98.93").type("Initial temperature", "22.35");
    return operator.press("Save the plan").sees("Paste cells from a spreadsheet");
  }

  static void store(Window operator, Path file) {
    planUpload(operator)
        .upload(file)
        .sees("was read")
        .press("Keep; another file follows")
        .sees("SHA-256");
    PlaywrightAssertions.assertThat(operator.page().locator("pascaline-plot")).hasCount(0);
  }

  /** Opens the stored file, and returns its plot once that is drawn. */
  static Locator view(Window operator) {
    Locator plot = operator.press("View").page().locator("pascaline-plot[data-points]");
    plot.waitFor();
    return plot;
  }

  /**
   * Zooms in by one step, and gives the milliseconds from the click until the new points are drawn.
   */
  static double zoomIn(Locator plot) {
    return ((Number)
            plot.evaluate(
                """
                plot => new Promise(done => {
                  const start = performance.now();
                  plot.addEventListener('detail', () => requestAnimationFrame(() => done(performance.now() - start)), {once: true});
                  plot.querySelector('[aria-label="Zoom in"]').click();
                })\
                """))
        .doubleValue();
  }

  static int points(Locator plot) {
    return Integer.parseInt(plot.getAttribute("data-points"));
  }
}
