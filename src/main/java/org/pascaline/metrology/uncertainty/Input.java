package org.pascaline.metrology.uncertainty;

import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.units.Unit;

/**
 * An input quantity of a measurement model. It is equal only to itself, so a standard that enters a
 * model twice stays fully correlated with itself and never averages out.
 */
public final class Input extends Uncertain {
  private final String name;
  private final String label;
  private final Unit unit;
  private final Spread spread;
  private final @Nullable Input eldest;

  /**
   * Creates an input.
   *
   * @param name for programs
   * @param label for people
   * @param unit how a budget shows it; the value and the spread are in SI
   */
  public Input(String name, String label, Unit unit, double value, Spread spread) {
    this(name, label, unit, value, spread, null);
  }

  private Input(
      String name, String label, Unit unit, double value, Spread spread, @Nullable Input eldest) {
    super(value);
    this.eldest = eldest;
    this.name = name;
    this.label = label;
    this.unit = unit;
    this.spread = spread;
  }

  /**
   * A further input like this one and uncorrelated with it, whose uncertainty is the very same
   * estimate of variance. Siblings count as one term in Welch-Satterthwaite.
   */
  public Input sibling(String name, String label) {
    return new Input(name, label, unit, value(), spread, eldest());
  }

  /** The same for all siblings. */
  public Input eldest() {
    return eldest == null ? this : eldest;
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public Unit unit() {
    return unit;
  }

  public Spread spread() {
    return spread;
  }
}
