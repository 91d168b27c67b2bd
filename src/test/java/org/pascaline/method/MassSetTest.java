package org.pascaline.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class MassSetTest {
  private final MassSet set = ExampleMasses.of(5.00002, 5.00003, 2.00001, 1.99999, 1, 0.5);

  @Test
  void takesFewPiecesInTheirOrderAlthoughTrueMassesAreNotNominal() {
    assertThat(set.loadFor(5.5).describe()).isEqualTo("Piston, P1");
    assertThat(set.loadFor(13).describe()).isEqualTo("Piston, P1, P2, P3, P6");
    assertThat(set.loadFor(13).changeFrom(set.loadFor(6.5)))
        .isEqualTo("Take off P5. Add P2, P3, P6.");
  }

  @Test
  void findsWhatTheHeaviestPieceWouldMiss() {
    assertThat(ExampleMasses.of(4, 3, 3).loadFor(6.5).describe()).isEqualTo("Piston, P2, P3");
  }

  @Test
  void refusesALoadThatItCannotMake() {
    for (double kilograms : new double[] {0.3, 0.8, 17}) {
      assertThatThrownBy(() -> set.loadFor(kilograms)).hasMessageContaining("cannot make a load");
    }
    assertThatThrownBy(() -> set.mass(17)).hasMessageContaining("The nearest is 16");
  }

  @Test
  void addsTheUncertaintiesOfThePiecesThatAreLoaded() {
    ObjectNode input = ExampleMasses.input(5, 2);
    input.withObject("/content/pieces/2/mass").put("standard", 40e-6);
    MassSet uneven = ExampleMasses.read(input);
    assertThat(uneven.mass(5.5).standard()).isCloseTo(5.5e-6, within(1e-12));
    assertThat(uneven.mass(7.5).standard()).isCloseTo(45.5e-6, within(1e-12));
    assertThat(uneven.mass(7.5).minus(uneven.mass(5.5)).standard()).isCloseTo(40e-6, within(1e-12));
  }

  @Test
  void refusesPiecesWithoutUncertaintyOrWithOneName() {
    ObjectNode exact = ExampleMasses.input(5);
    exact.withObject("/content/pieces/1/mass").remove("standard");
    assertThatThrownBy(() -> ExampleMasses.read(exact))
        .hasMessageContaining("\"P1\" needs an uncertainty");
    ObjectNode twice = ExampleMasses.input(5, 2);
    twice.withObject("/content/pieces/2").put("name", "p1");
    assertThatThrownBy(() -> ExampleMasses.read(twice))
        .hasMessageContaining("Two pieces are called");
  }

  @Property(tries = 200, seed = "8")
  void makesEverySumOfItsPieces(
      @ForAll @Size(min = 1, max = 10) List<@IntRange(min = 1, max = 60) Integer> tenths,
      @ForAll @IntRange(max = 1023) int chosen) {
    double[] pieces = tenths.stream().mapToDouble(n -> n / 10.0).toArray();
    double sum =
        0.5
            + IntStream.range(0, pieces.length)
                .filter(i -> (chosen >> i & 1) == 1)
                .mapToDouble(i -> pieces[i])
                .sum();
    assertThat(ExampleMasses.of(pieces).loadFor(sum).kilograms()).isCloseTo(sum, within(1e-9));
  }
}
