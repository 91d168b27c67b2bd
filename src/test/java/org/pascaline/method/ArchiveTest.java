package org.pascaline.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;
import org.pascaline.metrology.uncertainty.BudgetLine;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.uncertainty.Uncertain;
import org.pascaline.metrology.units.Unit;

class ArchiveTest {
  @Test
  void valuesComeBackWithTheirCorrelationAndDegreesOfFreedom() {
    Input scale = new Input("scale", "Scale", Unit.ONE, 1, Spread.standard(0.01));
    Input first = new Input("fit1", "Fit", Unit.ONE, 0, Spread.standard(1).withDof(4));
    Input second = first.sibling("fit2", "Fit");
    List<Uncertain> back =
        Archive.read(
            Json.parse(
                Archive.write(List.of(scale.times(300).plus(first), scale.times(300).plus(second)))
                    .toString()),
            "curve",
            "Curve");

    assertThat(back.get(0).value()).isEqualTo(300);
    assertThat(back.get(0).standard()).isCloseTo(Math.sqrt(10), within(1e-12));
    // The scale cancels, and what is left rests on one estimate of variance.
    Estimate difference = Estimate.of(back.get(0).minus(back.get(1)));
    assertThat(difference.standard()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(difference.dof()).isCloseTo(4, within(1e-9));
    assertThat(difference.budget()).extracting(BudgetLine::label).contains("Curve: Fit");
  }

  @Test
  void aDamagedOneIsRefusedByPlace() {
    assertThatThrownBy(
            () ->
                Archive.read(
                    Json.parse(
                        "{\"inputs\": [], \"values\": [{\"value\": 1, \"sensitivities\": [1]}]}"),
                    "",
                    ""))
        .hasMessageContaining("values[0]");
  }
}
