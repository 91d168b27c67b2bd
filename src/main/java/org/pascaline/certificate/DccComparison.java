package org.pascaline.certificate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.pascaline.certificate.Figures.Figure;
import org.pascaline.method.Result;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * Compares the numbers of a Digital Calibration Certificate with a result. Units and digits are
 * taken from the XML, so it does not matter how this release would print the result.
 */
final class DccComparison {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d{1,400}(\\.\\d{1,400})?([Ee][-+]?\\d{1,3})?");
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final Map<String, Figures> expected = new LinkedHashMap<>();
  private final List<String> found = new ArrayList<>();

  private DccComparison(Result result) {
    Figures.certified(result)
        .forEach(quantity -> expected.put(quantity.name(), Figures.of(quantity)));
    for (Table table : result.tables().stream().filter(Table::certified).toList()) {
      Figures.of(table, result).forEach(one -> expected.put(table.name() + "." + one.name(), one));
    }
  }

  static List<String> between(Xml certificate, Result result) {
    DccComparison comparison = new DccComparison(result);
    certificate
        .all("measurementResults", "measurementResult", "results", "result", "data")
        .forEach(data -> comparison.search("", data));
    comparison.expected.keySet().forEach(name -> comparison.found.add(name + " is missing."));
    return List.copyOf(comparison.found);
  }

  private void search(String path, Xml parent) {
    parent.all("list").forEach(list -> search(path + list.tag() + ".", list));
    for (Xml quantity : parent.all("quantity")) {
      if (!quantity.all("noQuantity").isEmpty()) {
        continue;
      }
      String name = path + quantity.tag();
      Figures figures = expected.remove(name);
      if (figures == null) {
        found.add(Spelling.quote(name) + " is not in the result, or is given twice.");
        continue;
      }
      try {
        quantity(name, quantity, path.isEmpty() ? DsiForm.SINGLE : DsiForm.LIST, figures);
      } catch (Refusal unreadable) {
        found.add(name + ": " + unreadable.getMessage());
      }
    }
  }

  /** The last entry of a hybrid is what was printed, and the others are conversions of that. */
  private void quantity(String name, Xml quantity, DsiForm form, Figures figures) {
    List<Xml> entries = new ArrayList<>(quantity.all(form.element));
    entries.addAll(quantity.all("si:hybrid", form.element));
    if (entries.isEmpty()) {
      throw new Refusal("It has no number.");
    }
    Entry printed = new Entry(entries.remove(entries.size() - 1), form);
    Unit unit = printed.unit(figures);
    compare(name, printed.values(), unit, si(figures.values()));
    compare(name + ", U", printed.uncertainty(0), unit.difference(), si(figures.expanded()));
    for (Xml other : entries) {
      Entry converted = new Entry(other, form);
      Unit its = converted.unit(figures);
      compare(name + " in SI", converted.values(), its, si(printed.values(), unit));
      compare(
          name + ", U in SI",
          converted.uncertainty(0),
          its.difference(),
          si(printed.uncertainty(0), unit.difference()));
      coverage(name + " in SI", converted, figures);
    }
    coverage(name, printed, figures);
  }

  private void coverage(String name, Entry entry, Figures figures) {
    boolean table = entry.form() == DsiForm.LIST;
    // A table need not state its coverage, and D-SI cannot state a factor below 1.
    coverage(name + ", k", entry.uncertainty(1), si(figures.factors()), k -> table || k < 1);
    coverage(name + ", coverage", entry.uncertainty(2), si(figures.probabilities()), p -> table);
  }

  private void coverage(String name, List<String> stated, double[] exact, DoublePredicate mayLack) {
    for (int i = 0; i < Math.min(stated.size(), exact.length); i++) {
      if (stated.get(i).equals("NaN") && mayLack.test(exact[i])) {
        exact[i] = Double.NaN;
      }
    }
    compare(name, stated, Unit.ONE, exact);
  }

  private void compare(String name, List<String> stated, Unit unit, double[] exact) {
    if (stated.size() != exact.length) {
      found.add(name + " has " + stated.size() + " numbers, and the result " + exact.length + ".");
      return;
    }
    for (int i = 0; i < exact.length; i++) {
      if (!agrees(stated.get(i), unit, exact[i])) {
        found.add(
            name
                + (exact.length > 1 ? ", row " + (i + 1) : "")
                + " is "
                + stated.get(i)
                + ", and in the result "
                + Rounded.digits(unit.fromSi(exact[i]), 12)
                + ".");
      }
    }
  }

  private static boolean agrees(String stated, Unit unit, double exact) {
    if (stated.equals("NaN") || !Double.isFinite(exact)) {
      return stated.equals("NaN") && !Double.isFinite(exact);
    }
    BigDecimal number = decimal(stated);
    double half = 0.5 * number.ulp().doubleValue() * unit.factor();
    // A value exactly between two digits must not fail on the last bits of a conversion.
    double noise = 32 * Math.ulp(Math.abs(exact) + unit.offset() + half);
    return Math.abs(unit.toSi(number.doubleValue()) - exact) <= half + noise
        && Double.isFinite(half);
  }

  private static BigDecimal decimal(String stated) {
    if (!NUMBER.matcher(stated).matches()) {
      throw new Refusal(Spelling.quote(stated) + " is not a number.");
    }
    return new BigDecimal(stated);
  }

  private static double[] si(List<Figure> figures) {
    return figures.stream().mapToDouble(Figure::si).toArray();
  }

  private static double[] si(List<String> stated, Unit unit) {
    return stated.stream()
        .mapToDouble(one -> one.equals("NaN") ? Double.NaN : unit.toSi(decimal(one).doubleValue()))
        .toArray();
  }

  /** A number or a list of numbers in one unit. */
  private record Entry(Xml real, DsiForm form) {
    Unit unit(Figures figures) {
      String name = real.text(form.name("unit")).strip();
      Unit unit = DsiUnits.read(name);
      if (!unit.dimension().equals(figures.unit().dimension())) {
        throw new Refusal(
            Spelling.quote(name) + " is no unit of " + figures.unit().dimension().describe() + ".");
      }
      return unit;
    }

    List<String> values() {
      return split(real.text(form.name("value")));
    }

    /** By its place in {@link DsiForm#UNCERTAINTY}. */
    List<String> uncertainty(int part) {
      return split(
          real.text(
              form.name("measurementUncertaintyUnivariate"),
              form.name("expandedMU"),
              form.name(DsiForm.UNCERTAINTY.get(part))));
    }

    private static List<String> split(String text) {
      return SPACE.splitAsStream(text).filter(one -> !one.isEmpty()).toList();
    }
  }
}
