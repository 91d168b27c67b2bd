package org.pascaline.methods.balance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.formats.Json;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.instruments.Attendant;
import org.pascaline.instruments.Connection;
import org.pascaline.instruments.Instrument;
import org.pascaline.instruments.drivers.Drivers;
import org.pascaline.method.Acquisition;
import org.pascaline.method.Bench;
import org.pascaline.method.Inputs;
import org.pascaline.method.InstrumentRole;
import org.pascaline.method.Parameter;
import org.pascaline.method.Plot;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.SimulatedRig;
import org.pascaline.method.Supervisor;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.units.Unit;

/** The procedure on the simulated rig, through the real drivers. */
class JacketProcedureTest implements Bench, Acquisition, Attendant {
  private final SimulatedBalance rig = new SimulatedBalance(5);
  private final ObjectNode plan =
      Parameter.suggestions(JacketDeclarations.PARAMETERS).setAll(rig.examplePlan());
  private final Map<InstrumentRole<?>, Instrument> instruments = new HashMap<>();
  private final Map<String, byte[]> logs = new HashMap<>();
  private final ArrayNode points = Json.array();
  private final List<String> prompts = new ArrayList<>();
  private final Set<String> plots = new HashSet<>();
  private Consumer<String> onStep = step -> {};
  private boolean simulated = true;
  private boolean withOptional = true;

  @AfterEach
  void close() {
    instruments.values().forEach(Instrument::close);
    rig.close();
  }

  private Supervisor.Outcome start() {
    Inputs inputs = Inputs.read(JacketDeclarations.PARAMETERS, plan);
    rig.setUp(inputs);
    return Supervisor.carryOut(new JacketProcedure(), inputs, this, this, () -> {});
  }

  private Result evaluate() {
    ObjectNode run = Json.object().setAll(Map.of("inputs", plan, "measurements", points));
    return new RunFile(run).evaluate(new BalanceJacket(), logs::get);
  }

  private void abortAt(String place) {
    onStep =
        step -> {
          if (step.startsWith(place)) {
            throw new Aborted();
          }
        };
  }

  @Test
  void aRunThatIsStoppedAndResumedFindsTheModelsCoefficients() {
    abortAt("Point 8 of 15: logging");
    assertThat(start().ending()).isEqualTo(Supervisor.Ending.ABORTED);
    assertThat(get(JacketProcedure.SOURCE).pressure()).isZero();
    assertThat(points).hasSize(7);

    abortAt("never");
    assertThat(start().fault()).isEmpty();
    assertThat(logs).hasSize(15);
    assertThat(plots).containsExactlyInAnyOrder("position", "fallRate");
    assertThat(prompts).hasSize(2);
    assertThat(prompts.get(1)).contains("300 MPa", "exactly the load that it had");

    plan.set("jacketError", StatedQuantity.json(0, "%").put("standard", 0.025));
    plan.set("positionError", StatedQuantity.json(0, "%").put("standard", 0.1));
    Result result = evaluate();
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
    assertThatThrownBy(this::evaluate)
        .hasMessageContaining("In point 2: The fall rate must be positive");
  }

  @Test
  void onARealBenchTheOperatorIsToldThePiecesAndTypesTheTrimMass() {
    withOptional = false;
    // The logs keep the simulator's clock, so that nothing depends on timing.
    onStep =
        step -> {
          simulated = step.endsWith("logging the fall");
          if (step.startsWith("Point 6 of 15: settling")) {
            throw new Aborted();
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

    assertThat(start().ending()).isEqualTo(Supervisor.Ending.ABORTED);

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
    onStep =
        step -> {
          if (step.startsWith("Point 2")) {
            rig.switchOff(JacketProcedure.SOURCE);
            rig.switchOff(JacketProcedure.DISPLACEMENT);
          }
        };

    assertThat(start().danger().orElseThrow())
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

  @Override
  public <T extends Instrument> T get(InstrumentRole<T> role) {
    for (SimulatedRig.Device device : rig.devices()) {
      if (device.role().equals(role.name()) && !instruments.containsKey(role)) {
        Connection wired = Connection.to(device.address());
        for (String name : device.settings().keySet()) {
          wired = wired.with(name, device.settings().get(name));
        }
        instruments.put(role, Drivers.named(device.driver()).connect(wired));
      }
    }
    return role.type().cast(instruments.get(role));
  }

  @Override
  public <T extends Instrument> Optional<T> find(InstrumentRole<T> role) {
    return role.isOptional() && !withOptional ? Optional.empty() : Optional.of(get(role));
  }

  @Override
  public Attendant operator() {
    return this;
  }

  @Override
  public double read(String request, Unit unit) {
    prompts.add(request);
    return unit.toSi(1.5);
  }

  @Override
  public void carryOut(String request) {
    prompts.add(request);
  }

  @Override
  public boolean isSimulated() {
    return simulated;
  }

  @Override
  public void step(String description, double progress) {
    onStep.accept(description);
  }

  @Override
  public void pause(Duration duration) {
    Thread.onSpinWait();
  }

  @Override
  public void reading(String label, double value, Unit displayUnit) {
    assertThat(value).as(label).isFinite();
  }

  @Override
  public void show(Plot plot) {
    plots.add(plot.name());
  }

  @Override
  public int keptBefore() {
    return points.size();
  }

  @Override
  public void keep(ObjectNode inputs, ObjectNode data, String fileName, byte[] file) {
    logs.put(fileName, file);
    points.add(Json.object().setAll(Map.of("inputs", inputs, "data", data)));
  }
}
