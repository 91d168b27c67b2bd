package org.pascaline.methods.ultrasonic;

import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/** What {@code liquid-properties} reports at each point. */
enum Property {
  SOUND_SPEED("soundSpeed", "Speed of sound", "v", "m/s"),
  DENSITY("density", "Density", "ρ", "kg/m3"),
  ADIABATIC_COMPRESSIBILITY("adiabaticCompressibility", "Adiabatic compressibility", "κS", "1/GPa"),
  ISOTHERMAL_COMPRESSIBILITY(
      "isothermalCompressibility", "Isothermal compressibility", "κT", "1/GPa"),
  HEAT_CAPACITY_RATIO("heatCapacityRatio", "Heat capacity ratio", "γ", "1"),
  FREE_PATH_LENGTH("freePathLength", "Free path length", "Lf", "pm"),
  VAN_DER_WAALS_B("vanDerWaalsB", "Van der Waals constant b", "b", "cm3/mol"),
  SURFACE_TENSION("surfaceTension", "Surface tension", "σ", "mN/m"),
  DEBYE_TEMPERATURE("debyeTemperature", "Debye temperature", "θD", "K"),
  EXPANSION("expansion", "Thermal expansion", "α", "ppm/K"),
  HEAT_CAPACITY("heatCapacity", "Isobaric heat capacity", "cp", "J/(kg K)"),
  NONLINEARITY("nonlinearity", "Nonlinearity parameter", "B/A", "1");

  final String key;
  final String label;
  final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable parts.
  final Unit unit;

  Property(String key, String label, String symbol, String unit) {
    this.key = key;
    this.label = label;
    this.symbol = symbol;
    this.unit = Unit.of(unit);
  }

  Uncertain of(State state) {
    return switch (this) {
      case SOUND_SPEED -> state.speed();
      case DENSITY -> state.density();
      case ADIABATIC_COMPRESSIBILITY -> state.adiabaticCompressibility();
      case ISOTHERMAL_COMPRESSIBILITY -> state.isothermalCompressibility();
      case HEAT_CAPACITY_RATIO -> state.heatCapacityRatio();
      case FREE_PATH_LENGTH -> state.freePathLength();
      case VAN_DER_WAALS_B -> state.vanDerWaalsB();
      case SURFACE_TENSION -> state.surfaceTension();
      case DEBYE_TEMPERATURE -> state.debyeTemperature();
      case EXPANSION -> state.expansion();
      case HEAT_CAPACITY -> state.heatCapacity();
      case NONLINEARITY -> state.nonlinearity();
    };
  }

  boolean needsTemperatureSlope() {
    return this == EXPANSION || this == HEAT_CAPACITY || this == NONLINEARITY;
  }

  /** Whether it has a meaning there. Scatter can put κT below κS, or even below 0. */
  boolean existsAt(State state) {
    double ratio = state.heatCapacityRatio().value();
    return switch (this) {
      case HEAT_CAPACITY -> ratio > 1;
      case NONLINEARITY -> ratio > 0 && state.expansion().value() != 0;
      case VAN_DER_WAALS_B, DEBYE_TEMPERATURE -> ratio > 0;
      default -> true;
    };
  }
}
