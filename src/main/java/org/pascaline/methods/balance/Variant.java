package org.pascaline.methods.balance;

/** The paper's three variants of the experimental method. In each, n is measured. */
enum Variant {
  /** The measured fall rate, and I from the model. */
  MEASURED_FALL,
  /** The measured fall rate, and I from the model's gap as Eq. 10 corrects it. */
  CORRECTED_GAP,
  /** Both from the model. */
  MODEL_FALL;

  int number() {
    return switch (this) {
      case MEASURED_FALL -> 1;
      case CORRECTED_GAP -> 2;
      case MODEL_FALL -> 3;
    };
  }
}
