package org.pascaline.methods.crossfloat;

import org.pascaline.metrology.uncertainty.Uncertain;

/** The mass on one balance, and the temperature of its piston. */
record Load(double kilograms, Uncertain temperature) {}
