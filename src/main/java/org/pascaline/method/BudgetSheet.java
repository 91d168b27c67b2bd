package org.pascaline.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/** A quantity's budget as it is printed, the same on the page, the certificate and the terminal. */
public record BudgetSheet(Quantity quantity) {
  /** A fit's scatter enters as independent parts, which mean nothing one by one. */
  private static final Pattern PART = Pattern.compile("(.*, scatter), part \\d+");

  /**
   * One printed line.
   *
   * @param cells under the {@link #headings()}
   * @param share of the combined variance; with correlations it can be negative, or pass 1
   */
  public record Row(List<String> cells, double share) {}

  public List<String> headings() {
    return List.of(
        "Input",
        "Value",
        "Standard uncertainty",
        "Distribution",
        "ν",
        "Sensitivity",
        quantity.unit().heading("Contribution"),
        "Share");
  }

  public List<Row> rows() {
    Estimate estimate = quantity.estimate();
    Map<String, List<BudgetLine>> groups = new LinkedHashMap<>();
    for (BudgetLine line : estimate.budget()) {
      Matcher part = PART.matcher(line.label());
      groups
          .computeIfAbsent(
              part.matches() ? part.group(1) : "#" + groups.size(), key -> new ArrayList<>())
          .add(line);
    }
    List<Row> rows = new ArrayList<>();
    groups.forEach(
        (label, lines) -> rows.add(lines.size() == 1 ? row(lines.get(0)) : combined(label, lines)));
    rows.sort(Comparator.comparingDouble(row -> -row.share()));
    double share = estimate.correlationShare();
    boolean cancelled =
        estimate.standard() == 0
            && estimate.budget().stream().anyMatch(line -> line.contribution() > 0);
    if (share != 0 || cancelled) {
      rows.add(
          new Row(
              List.of(
                  "Correlations",
                  "",
                  "",
                  "",
                  "",
                  "",
                  cancelled ? "cancel all" : "",
                  percent(share)),
              share));
    }
    return List.copyOf(rows);
  }

  /** The lines below the table: combined and expanded uncertainty. */
  public String summary() {
    Estimate estimate = quantity.estimate();
    return String.format(
        Locale.ROOT,
        "Combined standard uncertainty %s, effective degrees of freedom %s. Expanded uncertainty %s"
            + " with k = %.2f, for a coverage probability of %s %%.",
        quantity.unit().after(inResultUnit(estimate.standard())),
        dof(estimate.dof()),
        quantity.unit().after(inResultUnit(estimate.expanded())),
        estimate.k(),
        Rounded.digits(100 * estimate.coverage(), 6));
  }

  private Row row(BudgetLine line) {
    Unit unit = line.unit();
    Rounded input = Rounded.of(line.value(), line.spread().standard(), unit);
    double sensitivity = line.sensitivity() * unit.factor() / quantity.unit().factor();
    double share = quantity.estimate().share(line);
    return new Row(
        List.of(
            line.label(),
            unit.after(input.value()),
            unit.after(input.uncertainty()),
            line.spread().distribution().word(),
            dof(line.spread().dof()),
            (Rounded.digits(sensitivity, 3) + " " + ratio(quantity.unit(), unit)).strip(),
            inResultUnit(line.contribution()),
            percent(share)),
        share);
  }

  private Row combined(String label, List<BudgetLine> parts) {
    double contribution =
        parts.stream().mapToDouble(BudgetLine::contribution).reduce(0, Math::hypot);
    double share = parts.stream().mapToDouble(quantity.estimate()::share).sum();
    Spread spread = parts.get(0).spread();
    return new Row(
        List.of(
            label + " (" + parts.size() + " parts)",
            "",
            "",
            spread.distribution().word(),
            dof(spread.dof()),
            "",
            inResultUnit(contribution),
            percent(share)),
        share);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share).replace('-', '−');
  }

  private String inResultUnit(double uncertainty) {
    return Rounded.twoDigits(quantity.unit().difference().fromSi(uncertainty));
  }

  private static String dof(double dof) {
    return dof >= 1e4 ? (Double.isInfinite(dof) ? "∞" : "> 10⁴") : Rounded.digits(dof, 3);
  }

  private static String ratio(Unit result, Unit input) {
    if (result.symbol().equals(input.symbol())) {
      return "";
    }
    if (input.display().isEmpty()) {
      return result.display();
    }
    return (result.display().isEmpty() ? "" : grouped(result)) + "/" + grouped(input);
  }

  private static String grouped(Unit unit) {
    return unit.display().matches(".*[/· ].*") ? "(" + unit.display() + ")" : unit.display();
  }
}
