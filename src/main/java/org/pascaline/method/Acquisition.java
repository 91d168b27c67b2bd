package org.pascaline.method;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.function.BiConsumer;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.metrology.units.Unit;

/** What a running {@link Procedure} reports to, and how it learns that it must stop. */
public interface Acquisition {

  /** The operator asked to stop. A procedure lets this pass. */
  final class Aborted extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /**
   * Announces the next step. Call it before every command that acts.
   *
   * @param progress of the whole run, from 0 to 1
   * @throws Aborted if the operator has asked to stop
   */
  void step(String description, double progress);

  /**
   * Waits.
   *
   * @throws Aborted as soon as the operator asks to stop
   */
  void pause(Duration duration);

  /** Whether every instrument is simulated, so that there is nothing to do by hand. */
  default boolean isSimulated() {
    return false;
  }

  /**
   * Tells a simulated rig what the operator was asked to set by hand, such as a load. On a real rig
   * this does nothing.
   *
   * @param value in SI
   */
  default void byHand(String what, double value) {}

  /** Waits for the rig to settle, which a simulated rig does much sooner. */
  default void dwell(Duration duration) {
    pause(duration);
  }

  /**
   * Asks the operator a question that is answered with yes or no, and waits.
   *
   * @throws Aborted as soon as the operator asks to stop
   */
  default boolean decide(String question) {
    throw new InstrumentFault("Nobody can be asked now: " + question);
  }

  /**
   * Opens a grid for typed readings. The caller closes it.
   *
   * @param corrected is told of each correction, on another thread
   */
  default ReadingGrid grid(
      ReadingGrid.Layout layout, BiConsumer<ReadingGrid.Cell, CorrectedReading> corrected) {
    throw new InstrumentFault("Nobody can be asked now to type readings.");
  }

  /** Shows the latest value, in SI, under that label. */
  void reading(String label, double value, Unit displayUnit);

  /** Shows a plot, in place of an earlier one of the same name. */
  void show(Plot plot);

  /** How many measurements an earlier attempt has stored. A resumed run goes on after them. */
  int keptBefore();

  /**
   * Stores one measurement for good before it returns.
   *
   * @param inputs what the bench read, as in {@code run.json}
   * @param data the data roles, as in {@code run.json}, naming the file
   */
  void keep(ObjectNode inputs, ObjectNode data, String fileName, byte[] file);
}
