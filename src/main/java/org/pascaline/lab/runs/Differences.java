package org.pascaline.lab.runs;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pascaline.lab.audit.Changes;
import org.pascaline.method.Result;
import org.pascaline.method.ResultReader;
import org.pascaline.method.Table;
import org.pascaline.metrology.Warning;

/** Says how a run or its result differs from an earlier one: old and new values, one to a line. */
@ApplicationScoped
@Transactional
public class Differences {
  private static final int MOST_CELLS = 12;

  @Inject Runs runs;

  /** From the run that it amends; empty if it amends none. */
  public String ofAmendment(Run run) {
    Amendment amendment = run.amendment();
    if (amendment == null) {
      return "";
    }
    Run original = runs.get(amendment.original());
    String plan = Changes.between(RunFacts.all(original), RunFacts.all(run));
    String data =
        original.measurements().equals(run.measurements())
            ? ""
            : "The choice of raw data has changed.";
    return Stream.of(plan, data, ofResults(requireNonNull(original.resultSha256()), run))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** From the result of that name to the run's present one, as they are printed. */
  public String ofResults(String earlierSha256, Run run) {
    if (run.resultSha256() == null) {
      return "It has no result now.";
    }
    Result before = ResultReader.read(runs.resultFile(earlierSha256));
    Result after = runs.result(run);
    List<String> lines =
        new ArrayList<>(Changes.between(facts(before), facts(after)).lines().toList());
    for (Table table : after.tables().stream().filter(Table::certified).toList()) {
      List<String> cells =
          Changes.between(
                  before.table(table.name()).map(Differences::cells).orElse(Map.of()), cells(table))
              .lines()
              .toList();
      lines.addAll(
          cells.size() > MOST_CELLS
              ? List.of(table.title() + ": " + cells.size() + " numbers have changed")
              : cells);
    }
    return lines.isEmpty() ? "The results are unchanged." : String.join("\n", lines);
  }

  private static Map<String, String> facts(Result result) {
    Map<String, String> facts = new LinkedHashMap<>();
    if (!result.isTabular()) {
      result
          .quantities()
          .forEach(quantity -> facts.put(quantity.label(), quantity.rounded().toString()));
    }
    facts.put(
        "Warnings",
        result.warnings().stream().map(Warning::message).collect(Collectors.joining(" ")));
    return facts;
  }

  private static Map<String, String> cells(Table table) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      for (Table.Column column : table.columns()) {
        cells.put(
            table.title() + ", row " + (row + 1) + ", " + column.heading(),
            table.cell(row, column));
      }
    }
    return cells;
  }
}
