package org.pascaline.methods.manometer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.pascaline.instruments.Bath;
import org.pascaline.instruments.InstrumentFault;
import org.pascaline.method.Acquisition;
import org.pascaline.metrology.units.Rounded;

/**
 * Brackets the flotation temperature. The liquid lags behind the thermometers, so a sphere that
 * goes on as before proves nothing, and only a turn counts: if it starts to sink, the bath has been
 * warmer than the flotation temperature, however long the lag, and likewise if it starts to rise.
 */
final class Search {
  // Assumptions: how near its stop the sphere counts as there, in metres, and how far from the set
  // point a bath that works may read, in kelvins.
  private static final double AT_STOP = 0.5e-3;
  private static final double OFF_SET_POINT = 0.5;

  /** Readings of the thermometers, in kelvins, between which the sphere floats. */
  record Window(double rising, double sinking) {}

  private final SearchPlan plan;
  private final Bath bath;
  private final Watch watch;
  private final Acquisition acquisition;

  /** Whether the sphere last turned upwards. */
  private boolean buoyant = true;

  /** Its furthest height since then, in that direction. */
  private double furthest;

  /** What the thermometers have read since then. */
  private DoubleSummaryStatistics temperatures = new DoubleSummaryStatistics();

  private double rising = Double.NEGATIVE_INFINITY;
  private double sinking = Double.POSITIVE_INFINITY;

  Search(SearchPlan plan, Bath bath, Watch watch, Acquisition acquisition) {
    this.plan = plan;
    this.bath = bath;
    this.watch = watch;
    this.acquisition = acquisition;
  }

  Window carryOut() {
    startCold();
    int warm = 0;
    do {
      if (warm == plan.highest()) {
        throw new InstrumentFault(
            "The sphere did not sink up to \"highestTemperature\", "
                + shown(warm)
                + ". Allow a higher one, or look for a bubble on the sphere.");
      }
      warm = Math.min(plan.highest(), warm + plan.step());
    } while (!turnsAt(warm, "Warming", 0.1 + 0.5 * warm / plan.highest()));
    int cold = Math.max(0, warm - 2 * plan.step());
    while (!turnsAt(cold, "Going back", 0.65)) {
      if (cold == 0) {
        throw new InstrumentFault(
            "The sphere sank, but did not rise again down to \"startTemperature\", "
                + shown(0)
                + ". Start colder, or check that it is free.");
      }
      cold = Math.max(0, cold - plan.step());
    }
    narrow(cold, warm);
    if (!(rising < sinking)) {
      throw new InstrumentFault(
          "The sphere rose at "
              + Shown.celsius(rising)
              + " but sank at "
              + Shown.celsius(sinking)
              + ". Look for convection, a bubble, or noise above \"leastMovement\".");
    }
    return new Window(rising, sinking);
  }

  private void startCold() {
    acquisition.step("Starting cold, at " + shown(0), 0.02);
    bath.control(plan.kelvins(0));
    bath.start();
    settle(0, row -> {});
    double height = watch.next(true).height();
    while (Math.abs(height - plan.upperStop()) > AT_STOP) {
      double before = height;
      for (int left = readingsIn(plan.watch()); left > 1; left--) {
        watch.next(false);
      }
      height = watch.next(true).height();
      if (height - before < plan.movement() && Math.abs(height - plan.upperStop()) > AT_STOP) {
        throw new InstrumentFault(
            "At "
                + shown(0)
                + " the sphere is at "
                + Rounded.inUnit(height, Shown.MILLIMETRE, 4)
                + ", not at its upper stop, "
                + Rounded.inUnit(plan.upperStop(), Shown.MILLIMETRE, 4)
                + ". Start colder, or check \"upperStop\".");
      }
    }
    furthest = height;
  }

  /** Halves the window, until only set points are left in it at which the sphere does not turn. */
  private void narrow(int firstCold, int firstWarm) {
    int cold = firstCold;
    int warm = firstWarm;
    TreeSet<Integer> tried = new TreeSet<>(List.of(cold, warm));
    while (true) {
      int above = requireNonNull(tried.higher(cold));
      int below = requireNonNull(tried.lower(warm));
      if (above - cold == 1 && warm - below == 1) {
        return;
      }
      int middle = above - cold > 1 ? (cold + above) / 2 : (below + warm) / 2;
      tried.add(middle);
      boolean turned = turnsAt(middle, "Narrowing", 0.8);
      if (!turned) {
        turnAgain(buoyant ? warm : cold);
        turned = turnsAt(middle, "Narrowing", 0.8);
      }
      if (turned && buoyant) {
        cold = middle;
      } else if (turned) {
        warm = middle;
      }
    }
  }

  private void turnAgain(int setPoint) {
    if (!turnsAt(setPoint, "Narrowing", 0.8)) {
      throw new InstrumentFault(
          "The sphere did not "
              + (buoyant ? "sink" : "rise")
              + " again at "
              + shown(setPoint)
              + ". Allow a longer \"watchTime\", or check that it is free.");
    }
  }

  /** Holds a set point until the bath is steady, and the sphere has turned or had its time. */
  private boolean turnsAt(int setPoint, String phase, double progress) {
    acquisition.step(
        phase + ": does the sphere " + (buoyant ? "sink" : "rise") + " at " + shown(setPoint) + "?",
        progress);
    bath.control(plan.kelvins(setPoint));
    Hold hold = new Hold();
    settle(setPoint, hold::add);
    for (int left = readingsIn(plan.watch());
        !hold.hasTurned() && (left > 0 || hold.away > 0);
        left--) {
      hold.add(watch.next(left == 1 || hold.away > 0));
    }
    if (!hold.hasTurned()) {
      return false;
    }
    // The extreme, not the last reading: an overshoot of the bath may have turned the sphere.
    if (buoyant) {
      sinking = Math.min(sinking, temperatures.getMax());
      acquisition.reading("Sank at", sinking, Shown.CELSIUS);
    } else {
      rising = Math.max(rising, temperatures.getMin());
      acquisition.reading("Rose at", rising, Shown.CELSIUS);
    }
    buoyant = !buoyant;
    temperatures = new DoubleSummaryStatistics();
    furthest = hold.height;
    return true;
  }

  private void settle(int setPoint, Consumer<Sheet.Row> seen) {
    Deque<Double> latest = new ArrayDeque<>();
    for (int left = readingsIn(plan.settling()); left > 0; left--) {
      Sheet.Row row = watch.next(false);
      seen.accept(row);
      latest.addLast(row.thermometers().mean());
      if (latest.size() > SearchPlan.STEADY_READINGS) {
        latest.removeFirst();
      }
      if (latest.size() == SearchPlan.STEADY_READINGS
          && Collections.max(latest) - Collections.min(latest) <= plan.stability()
          && Math.abs(latest.getLast() - plan.kelvins(setPoint)) <= OFF_SET_POINT) {
        return;
      }
    }
    throw new InstrumentFault(
        "The bath did not settle at "
            + shown(setPoint)
            + " within \"settlingLimit\": it reads from "
            + Shown.celsius(Collections.min(latest))
            + " to "
            + Shown.celsius(Collections.max(latest))
            + ". Check its cooling, or allow more as \"bathStability\".");
  }

  private int readingsIn(double seconds) {
    return (int) Math.ceil(seconds / plan.interval());
  }

  private String shown(int setPoint) {
    return Shown.celsius(plan.kelvins(setPoint));
  }

  /** What was seen at one set point. */
  private final class Hold {
    double height;

    /** How many heights in a row were clearly back from the furthest. */
    int away;

    private double previous = furthest;

    void add(Sheet.Row row) {
      temperatures.accept(row.thermometers().mean());
      if (Double.isNaN(row.height())) {
        return;
      }
      height = row.height();
      // One wild reading must neither move the furthest height nor count as a turn.
      furthest =
          buoyant
              ? Math.max(furthest, Math.min(previous, height))
              : Math.min(furthest, Math.max(previous, height));
      away = (buoyant ? furthest - height : height - furthest) >= plan.movement() ? away + 1 : 0;
      previous = height;
    }

    boolean hasTurned() {
      return away >= 2;
    }
  }
}
