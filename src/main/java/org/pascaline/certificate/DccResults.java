package org.pascaline.certificate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pascaline.certificate.Figures.Figure;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.method.Table;
import org.pascaline.metrology.units.Unit;

/** Writes the quantities and the certified tables in D-SI, with the digits of the PDF. */
final class DccResults {
  private final Result result;
  private final Set<Unit> foreign = new LinkedHashSet<>();

  DccResults(Result result) {
    this.result = result;
  }

  void write(Xml results) {
    for (Quantity quantity : Figures.certified(result)) {
      Xml data = results.add("result").words("name", quantity.label()).add("data");
      quantity(data, Figures.of(quantity), DsiForm.SINGLE);
    }
    result.tables().stream().filter(Table::certified).forEach(table -> table(results, table));
    if (results.children().isEmpty()) {
      results.add("result").words("name", "Results").add("data").words("text", "None");
    }
  }

  /** The units written so far that D-SI does not spell. */
  Set<Unit> foreignUnits() {
    return foreign;
  }

  private void table(Xml results, Table table) {
    Xml list =
        results
            .add("result")
            .words("name", table.title())
            .add("data")
            .add("list")
            .tagged(table.name());
    List<String> labels = table.rowLabels();
    if (!labels.isEmpty()) {
      Xml rows = list.add("quantity").words("name", "Row").add("noQuantity");
      labels.forEach(label -> rows.put("content", label));
    }
    Figures.of(table, result).forEach(column -> quantity(list, column, DsiForm.LIST));
    if (!labels.isEmpty() && List.of("Pass", "Fail").containsAll(labels)) {
      list.add("measurementMetaData")
          .add("metaData")
          .with("refType", "basic_conformity")
          .words("declaration", table.title())
          .put("conformityXMLList", String.join(" ", labels).toLowerCase(Locale.ROOT));
    }
  }

  private void quantity(Xml parent, Figures figures, DsiForm form) {
    Xml quantity = parent.add("quantity").tagged(figures.name()).words("name", figures.label());
    Unit unit = figures.unit();
    String name = DsiUnits.of(unit).orElseGet(() -> DsiUnits.foreign(unit));
    if (DsiUnits.isSi(unit)) {
      real(quantity, figures, form, name, false);
      return;
    }
    if (DsiUnits.of(unit).isEmpty()) {
      foreign.add(unit);
    }
    Xml hybrid = quantity.add("si:hybrid");
    real(hybrid, figures, form, DsiUnits.of(unit.coherent()).orElseThrow(), true);
    real(hybrid, figures, form, name, false);
  }

  private static void real(Xml parent, Figures figures, DsiForm form, String name, boolean inSi) {
    Xml real =
        parent
            .add(form.element)
            .put(form.name("value"), numbers(figures.values(), figures.unit(), inSi))
            .put(form.name("unit"), name);
    if (!figures.expanded().isEmpty()) {
      real.add(form.name("measurementUncertaintyUnivariate"))
          .add(form.name("expandedMU"))
          .put(
              form.name(DsiForm.UNCERTAINTY.get(0)),
              numbers(figures.expanded(), figures.unit().difference(), inSi))
          .put(form.name(DsiForm.UNCERTAINTY.get(1)), factors(figures.factors()))
          .put(
              form.name(DsiForm.UNCERTAINTY.get(2)),
              join(figures.probabilities(), Unit.ONE, BigDecimal::toPlainString));
    }
  }

  /** D-SI has no coverage factor below 1. */
  private static String factors(List<Figure> factors) {
    return join(
        factors, Unit.ONE, k -> k.compareTo(BigDecimal.ONE) < 0 ? "NaN" : k.toPlainString());
  }

  private static String numbers(List<Figure> figures, Unit unit, boolean inSi) {
    return join(figures, unit, number -> (inSi ? toSi(number, unit) : number).toString());
  }

  private static String join(List<Figure> figures, Unit unit, Function<BigDecimal, String> text) {
    return figures.stream()
        .map(figure -> figure.decimal(unit).map(text).orElse("NaN"))
        .collect(Collectors.joining(" "));
  }

  /** Exact for a power of ten, and otherwise with two digits to spare. */
  private static BigDecimal toSi(BigDecimal printed, Unit unit) {
    BigDecimal factor = constant(unit.factor());
    BigDecimal si = printed.multiply(factor);
    if (unit.offset() != 0) {
      si = si.add(constant(unit.offset()));
    }
    int scale = printed.ulp().multiply(factor).round(new MathContext(3)).scale();
    return si.setScale(Math.min(si.scale(), scale), RoundingMode.HALF_UP);
  }

  /** Without the noise in the last bits of a product of doubles. */
  static BigDecimal constant(double value) {
    return new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
  }
}
