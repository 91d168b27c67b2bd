package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.uncertainty.Correlations;
import org.pascaline.metrology.uncertainty.Coverage;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.MonteCarlo;
import org.pascaline.metrology.uncertainty.MonteCarloSummary;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

/**
 * What a method found, collected in the order in which it is to be shown. Quantities are still
 * measurement models here; they become numbers in the {@link Result}.
 */
public final class Findings {
  private record Model(String name, String label, Unit unit, Uncertain value, boolean headline) {}

  private final List<Model> models = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Map<String, Set<String>> repeatedByTable = new HashMap<>();
  private Correlations correlations = Correlations.NONE;
  private @Nullable Double factor;
  private BiConsumer<List<Quantity>, Findings> conclusion = (quantities, conclusions) -> {};

  /** A result that the customer came for: shown first, with its budget on the certificate. */
  public void headline(String name, String label, Unit displayUnit, Uncertain value) {
    models.add(new Model(name, label, displayUnit, value, true));
  }

  /** A supporting result. Where nothing is a headline, the certificate prints tables only. */
  public void quantity(String name, String label, Unit displayUnit, Uncertain value) {
    models.add(new Model(name, label, displayUnit, value, false));
  }

  /** Sets the correlations between the inputs of all quantities. */
  public void correlate(Correlations correlations) {
    this.correlations = correlations;
  }

  /** A table. A column with an uncertainty and a quantity's name is taken to repeat it. */
  public void table(Table table) {
    table(table, List.of());
  }

  /** A table whose uncertainties also rest on those of the named quantities. */
  public void table(Table table, List<String> restsOn) {
    tables.add(table);
    Set<String> repeated = new HashSet<>(restsOn);
    table.columns().stream()
        .map(Table.Column::uncertaintyOf)
        .filter(Objects::nonNull)
        .forEach(repeated::add);
    repeatedByTable.put(table.name(), repeated);
  }

  /** Fixes the coverage factor, where that is one of the method's inputs. */
  public void coverageFactor(double factor) {
    this.factor = factor;
  }

  /**
   * Adds tables, plots and warnings that rest on the finished quantities, with the run's coverage
   * and the laboratory's contributions.
   */
  public void conclude(BiConsumer<List<Quantity>, Findings> conclusion) {
    this.conclusion = conclusion;
  }

  /** Puts the tables and warnings of others after all of its own. */
  Findings followedBy(Findings others) {
    conclusion =
        conclusion.andThen(
            (quantities, conclusions) -> {
              conclusions.tables.addAll(others.tables);
              conclusions.warnings.addAll(others.warnings);
            });
    return this;
  }

  /** Something that the laboratory can save, and a later run take as an input of that kind. */
  public void offer(StoredKind<?> kind, JsonNode content) {
    offers.add(new Offer(kind.type(), kind.noun(), content));
  }

  public void plot(Plot plot) {
    plots.add(plot);
  }

  public void warn(String code, String message) {
    warnings.add(new Warning(code, message));
  }

  /**
   * Propagates the uncertainties.
   *
   * @throws java.util.concurrent.CancellationException if Monte Carlo's thread is interrupted
   */
  public Result toResult(String method, int version, Propagation propagation) {
    return toResult(method, version, propagation, models, Set.of(), List.of());
  }

  Result toResult(
      Method method, Propagation propagation, Contributions added, List<Warning> fromFiles) {
    List<String> names = models.stream().map(Model::name).toList();
    added.requireKnown(names);
    List<Model> whole =
        models.stream()
            .map(
                m ->
                    new Model(
                        m.name,
                        m.label,
                        m.unit,
                        added.added(m.name, m.label, m.unit, m.value),
                        m.headline))
            .toList();
    Set<String> amended =
        names.stream()
            .filter(added::addTo)
            .flatMap(name -> Stream.of(name, Contributions.stem(name)))
            .collect(Collectors.toSet());
    return toResult(method.name(), method.version(), propagation, whole, amended, fromFiles);
  }

  private Result toResult(
      String method,
      int version,
      Propagation propagation,
      List<Model> whole,
      Set<String> amended,
      List<Warning> fromFiles) {
    if (factor != null && (propagation.k() != null || propagation.coverage() != Coverage.DEFAULT)) {
      throw new Refusal(
          "The coverage is stated twice: among the inputs, and beside them. Leave one out.");
    }
    List<Quantity> quantities = quantities(whole, propagation);
    List<Warning> all = new ArrayList<>(fromFiles);
    Findings conclusions = new Findings();
    conclusion.accept(quantities, conclusions);
    all.addAll(warnings);
    all.addAll(conclusions.warnings);
    all.addAll(
        PropagationWarnings.of(
            quantities, whole.stream().map(Model::value).toList(), correlations));
    Caveats caveats = new Caveats(propagation);
    Stream<Table> qualified =
        tables.stream()
            .map(
                t ->
                    caveats.on(
                        t,
                        !Collections.disjoint(
                            amended, repeatedByTable.getOrDefault(t.name(), Set.of()))));
    return new Result(
        method,
        version,
        quantities,
        Stream.concat(qualified, conclusions.tables.stream()).toList(),
        Stream.concat(plots.stream().map(caveats::on), conclusions.plots.stream()).toList(),
        all,
        offers);
  }

  private List<Quantity> quantities(List<Model> whole, Propagation propagation) {
    List<Estimate> estimates = whole.stream().map(model -> estimate(model, propagation)).toList();
    MonteCarlo.Plan plan = propagation.monteCarlo();
    List<MonteCarloSummary> summaries =
        plan == null
            ? List.of()
            : MonteCarlo.run(
                whole.stream()
                    .map(m -> new MonteCarlo.Measurand(m.label, m.unit, m.value))
                    .toList(),
                correlations,
                propagation.coverage(),
                plan);
    List<Quantity> quantities = new ArrayList<>();
    for (int i = 0; i < whole.size(); i++) {
      Model m = whole.get(i);
      quantities.add(
          new Quantity(
              m.name,
              m.label,
              m.unit,
              m.headline,
              estimates.get(i),
              plan == null ? null : summaries.get(i)));
    }
    return quantities;
  }

  private Estimate estimate(Model model, Propagation propagation) {
    try {
      Estimate estimate = Estimate.of(model.value, propagation.coverage(), correlations);
      Double k = factor == null ? propagation.k() : factor;
      return k == null ? estimate : estimate.withFactor(k);
    } catch (Refusal refusal) {
      throw refusal.at(model.label);
    }
  }
}
