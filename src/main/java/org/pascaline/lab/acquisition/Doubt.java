package org.pascaline.lab.acquisition;

import org.pascaline.metrology.Refusal;

/** A typed reading is far from what was expected, and is taken only once it is confirmed. */
public final class Doubt extends Refusal {
  private static final long serialVersionUID = 1L;

  Doubt(String message) {
    super(message);
  }
}
