package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.pascaline.lab.runs.RunPlan;
import org.pascaline.lab.runs.Source;
import org.pascaline.method.Ambient;

/** The plan of a run, as a request states it. */
@Schema(requiredProperties = {"method", "source", "customer", "device", "inputs"})
record PlanRequest(
    String method,
    Source source,
    String customer,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String customerAddress,
    String device,
    @JsonSetter(nulls = Nulls.AS_EMPTY) String deviceSerial,
    @Schema(description = "The highest pressure that the device may see, in Pa.")
        @JsonSetter(nulls = Nulls.SET)
        @Nullable Double deviceLimit,
    @Schema(description = "Required for a run from files.") @JsonSetter(nulls = Nulls.SET)
        @Nullable LocalDate measuredOn,
    @Schema(implementation = Object.class, description = "As in run.json.") JsonNode inputs,
    @Schema(description = "The id of the instrument in each role.")
        @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, Long> instruments,
    @Schema(description = "The device's id in the register.") @JsonSetter(nulls = Nulls.SET)
        @Nullable Long deviceId,
    @Schema(description = "In K and Pa, and the humidity from 0 to 1.")
        @JsonSetter(nulls = Nulls.SET)
        @Nullable Ambient ambient) {

  RunPlan plan() {
    return new RunPlan(
        method,
        source,
        customer,
        customerAddress,
        device,
        deviceSerial,
        deviceLimit,
        measuredOn,
        inputs,
        instruments,
        deviceId,
        ambient);
  }
}
