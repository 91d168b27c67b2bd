package org.pascaline.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

class BudgetSheetTest {
  @Test
  void thePartsOfAFitArePrintedAsOneLine() {
    Input first =
        new Input("fit1", "Fit, scatter, part 1", Unit.ONE, 0, Spread.standard(1).withDof(7));
    Uncertain sum =
        first
            .times(3)
            .plus(first.sibling("fit2", "Fit, scatter, part 2").times(4))
            .plus(new Input("scale", "Scale", Unit.ONE, 0, Spread.standard(4.5)));
    List<BudgetSheet.Row> rows =
        new BudgetSheet(new Quantity("y", "y", Unit.ONE, true, Estimate.of(sum))).rows();

    assertThat(rows).hasSize(2);
    assertThat(rows.get(0).cells())
        .containsSubsequence("Fit, scatter (2 parts)", "7", "5.0", "55.2 %");
  }
}
