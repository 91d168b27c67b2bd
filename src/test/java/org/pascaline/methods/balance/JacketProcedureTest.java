package org.pascaline.methods.balance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Instrument;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Result;
import org.pascaline.method.SimulatedSession;
import org.pascaline.method.Supervisor;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Unit;

/** The procedure on the simulated rig, through the real drivers. */
class JacketProcedureTest {
  private boolean simulated = true;
  private boolean withOptional = true;
  private final SimulatedBalance rig = new SimulatedBalance(5);
  private final SimulatedSession session =
      new SimulatedSession(new BalanceJacket(), rig) {
        @Override
        public boolean isSimulated() {
          return simulated;
        }

        @Override
        public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
          return role.isOptional() && !withOptional ? Optional.empty() : super.find(role);
        }

        @Override
        public double read(String request, Unit unit) {
          requests.add(request);
          return unit.toSi(1.5);
        }
      };

  private final ObjectNode plan = session.plan;
  private final Map<String, byte[]> logs = session.files;
  private final ArrayNode points = session.measurements;
  private final List<String> prompts = session.requests;

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void aRunThatIsStoppedAndResumedFindsTheModelsCoefficients() {
    session.abortAt("Point 8 of 15: logging");
    assertThat(session.carryOut().ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertThat(session.get(JacketProcedure.SOURCE).pressure()).isZero();
    assertThat(points).hasSize(7);

    session.abortAt("never");
    assertThat(session.carryOut().fault()).isEmpty();
    assertThat(logs).hasSize(15);
    assertThat(session.plots.keySet()).containsExactlyInAnyOrder("position", "fallRate");
    assertThat(prompts).hasSize(2);
    assertThat(prompts.get(1)).contains("300 MPa", "exactly the load that it had");

    plan.set("jacketError", StatedQuantity.json(0, "%").put("standard", 0.025));
    plan.set("positionError", StatedQuantity.json(0, "%").put("standard", 0.1));
    Result result = session.evaluate();
    Flow model = new ModelExperiment().flow(1);
    Estimate free = result.quantity("freeDeformationCoefficient").orElseThrow().estimate();
    Estimate controlled =
        result.quantity("controlledClearanceCoefficient").orElseThrow().estimate();
    assertThat(free.value())
        .isCloseTo(
            model.solve(new Load(340e6, 0)).distortionCoefficient(), within(free.expanded()));
    assertThat(controlled.value())
        .isCloseTo(
            model.solve(new Load(340e6, 0.1)).distortionCoefficient(),
            within(controlled.expanded()));
    assertThat(free.expanded()).isLessThan(2e-13);
    assertThat(result.warnings()).isEmpty();
    Table isobars = result.table("jacketCoefficients").orElseThrow();
    assertThat(isobars.column("jacketCoefficient").values())
        .containsExactly(isobars.column("modelCoefficient").values(), within(3e-14));
    assertThat(isobars.column("pressure").values())
        .containsExactly(new double[] {200e6, 300e6, 400e6}, within(2e5));
    // n is a slope against the jacket pressure, so it takes that gauge's relative error.
    Estimate n = result.quantity("jacketCoefficient_1").orElseThrow().estimate();
    assertThat(n.budget())
        .filteredOn(line -> line.input().equals("jacketError"))
        .singleElement()
        .satisfies(
            line ->
                assertThat(line.contribution()).isCloseTo(2.5e-4 * n.value(), withinPercentage(1)));

    logs.put(
        "fall-002.csv",
        "Time [s],Position [mm]\n0,1\n1,1.1\n2,1.2\n3,1.3\n4,1.4\n".getBytes(UTF_8));
    assertThatThrownBy(session::evaluate)
        .hasMessageContaining("In point 2: The fall rate must be positive");
  }

  @Test
  void onARealBenchTheOperatorIsToldThePiecesAndTypesTheTrimMass() {
    withOptional = false;
    // The logs keep the simulator's clock, so that nothing depends on timing.
    session.atStep =
        step -> {
          simulated = step.endsWith("logging the fall");
          if (step.startsWith("Point 6 of 15: settling")) {
            throw new Acquisition.Aborted();
          }
        };
    ObjectNode set = plan.putObject("massSet").putObject("content");
    set.set("density", StatedQuantity.json(7900, "kg/m3"));
    for (String name : List.of("A", "B", "C", "D")) {
      set.withArray("pieces")
          .addObject()
          .put("name", name)
          .set("mass", StatedQuantity.json(50, "kg").put("standard", 1e-4));
    }

    assertThat(session.carryOut().ending()).isEqualTo(Supervisor.Ending.ABORTED);

    assertThat(prompts.get(0)).contains("The load must be A, B: 100 kg");
    assertThat(prompts.get(1)).contains("Load the reference", "Type the sum");
    assertThat(prompts.get(2)).contains("Shut the valve");
    assertThat(prompts.get(11)).contains("Add C.", "150 kg");
    assertThat(points.get(0).get("inputs").fieldNames())
        .toIterable()
        .containsExactly("load", "trimMass", "temperature", "jacketReading");
    assertThat(points.at("/0/inputs/trimMass/value").asDouble()).isEqualTo(1.5);
  }

  @Test
  void aLostSourceIsVentedByHandBeforeThePressureIsLowered() {
    session.atStep =
        step -> {
          if (step.startsWith("Point 2")) {
            rig.switchOff(JacketProcedure.SOURCE);
            rig.switchOff(JacketProcedure.DISPLACEMENT);
          }
        };

    assertThat(session.carryOut().danger().orElseThrow())
        .hasMessageContaining("The jacket may still hold pressure");
    assertThat(prompts.get(1))
        .startsWith("Vent the jacket by hand first.")
        .contains("lower the pressure");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"[0, 0.3, 0.6, 0.9]|The gap closes", "[0, 0.1, 0.2, 0.2]|Too few jacket pressures"})
  void aBadPlanIsRefusedBeforeAnythingMoves(String ratios, String message) {
    plan.set("jacketRatios", Json.parse(ratios));

    assertThatThrownBy(
            () -> new JacketProcedure().check(Inputs.read(JacketDeclarations.PARAMETERS, plan)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
