package org.pascaline.validation;

/** Where an example's expected values come from. */
public enum Basis {
  PUBLISHED("Published values"),
  CLOSED_FORM("Closed form only"),
  SYNTHETIC("Synthetic data only");

  private final String label;

  Basis(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
