package org.pascaline.validation;

import java.util.List;
import org.pascaline.method.Method;
import org.pascaline.methods.Methods;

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
    return Methods.all().stream()
            .filter(one -> one.name().equals(method))
            .map(Method::title)
            .findFirst()
            .orElse(method.equals("budget") ? "Budget" : method)
        + ": "
        + title;
  }

  /** What it rests on, and what went wrong if anything did. */
  public String explanation() {
    return basis.label() + ". " + source + (fault.isEmpty() ? "" : " NOT EVALUATED: " + fault);
  }
}
