package org.pascaline.validation;

import java.util.List;

/**
 * An example with its checks.
 *
 * @param method the method's name, or "budget"
 * @param fault why the example could not be evaluated; empty if it was
 */
public record CheckedExample(
    String method,
    String title,
    Basis basis,
    String source,
    String fault,
    List<ValidationCheck> checks) {
  public String heading() {
    return method + ": " + title;
  }

  /** What it rests on, and what went wrong if anything did. */
  public String explanation() {
    return basis.label() + ". " + source + (fault.isEmpty() ? "" : " NOT EVALUATED: " + fault);
  }
}
