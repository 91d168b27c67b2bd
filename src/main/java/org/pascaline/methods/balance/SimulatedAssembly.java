package org.pascaline.methods.balance;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pascaline.instruments.simulator.PaceSimulator;
import org.pascaline.metrology.Refusal;

/**
 * A piston in its jacketed cylinder, cross-floated against a steady reference, with the finite
 * elements as its physics. The assembly is that of the sample; it and all noise are assumptions.
 *
 * <p>It is its own operator. The first jacket pressure after a vent is a load's highest, which
 * tells it what to load. It raises the piston at each new set point, and trims the cross-float.
 */
final class SimulatedAssembly implements PaceSimulator.Volume {
  static final double GRAVITY = 9.81;
  static final double EXPANSION = 9e-6;

  private static final double BUOYANCY = 1 - 1.2 / 8000;
  private static final double TOP = 1e-3;

  // Standard deviations: relative for a fall rate and a cross-float, in metres for a position.
  private static final double RATE_NOISE = 3e-3;
  private static final double FLOAT_NOISE = 5e-7;
  private static final double POSITION_NOISE = 2e-7;

  /** In kelvins: how far from 20 °C the cylinder starts, and how much each set point warms it. */
  private static final double WARM = 0.2;

  private static final double WARMING = 0.01;

  private final Assembly assembly;
  private final SplittableRandom random;
  private @Nullable Flow flow;
  private @Nullable Schedule schedule;

  private double target;
  private double jacket;
  private boolean vented = true;
  private double kilograms;
  private double pressure;
  private double warmth = WARM;
  private double position;
  private double fallRate;
  private double trim;

  SimulatedAssembly(Assembly assembly, long seed) {
    this.assembly = assembly;
    random = new SplittableRandom(seed);
  }

  /** Meshing here keeps it out of the demo's start and of the instruments' replies. */
  synchronized void setUp(Schedule planned) {
    schedule = planned;
    pressure = 0;
    warmth = WARM;
    if (flow == null) {
      flow = new Flow(new Mesher(1, Profile.STRAIGHT, Faces.PLAIN).gap(assembly), Fluid.SEBACATE);
    }
  }

  /** The jacket halves its distance from the set point at each look, and then snaps to it. */
  @Override
  public synchronized double pressure() {
    if (jacket != target) {
      jacket = Math.abs(target - jacket) < 5e6 ? target : (jacket + target) / 2;
      if (jacket == target) {
        settle();
      }
    }
    return jacket;
  }

  @Override
  public synchronized void rampTo(double setPoint) {
    target = setPoint;
  }

  @Override
  public synchronized void seal() {
    target = jacket;
  }

  private void settle() {
    position = TOP;
    fallRate = 0;
    warmth += WARMING;
    try {
      if (vented && jacket > 0) {
        load();
      }
      if (pressure > 0) {
        State state = state();
        fallRate = state.fallRate() * (1 + noise(RATE_NOISE));
        trim = pressure * area(state) * (1 + noise(FLOAT_NOISE)) / (GRAVITY * BUOYANCY) - kilograms;
      }
    } catch (Refusal seized) {
      // The piston stands still, which the procedure finds.
      trim = 0;
    }
    vented = jacket == 0;
  }

  /** The reference is set to the pressure on which the load floats without trim masses. */
  private void load() {
    if (schedule == null) {
      return;
    }
    double meant = jacket / schedule.ratios().get(0);
    Schedule.Stage stage =
        Collections.min(
            schedule.stages(), Comparator.comparingDouble(one -> Math.abs(one.pressure() - meant)));
    kilograms = stage.kilograms();
    pressure = stage.pressure();
    for (int i = 0; i < 2; i++) {
      pressure = kilograms * GRAVITY * BUOYANCY / area(state());
    }
  }

  private State state() {
    return requireNonNull(flow).solve(new Load(pressure, jacket / pressure));
  }

  private double area(State state) {
    return state.effectiveArea() * (1 + EXPANSION * warmth);
  }

  /** Each reading is one interval of the plan after the last. */
  synchronized double position() {
    position -= schedule == null ? 0 : fallRate * schedule.interval();
    return position + noise(POSITION_NOISE);
  }

  synchronized double temperature() {
    return Weighing.ROOM + warmth;
  }

  synchronized double trim() {
    return trim;
  }

  synchronized double noise(double deviation) {
    return random.nextGaussian(0, deviation);
  }
}
