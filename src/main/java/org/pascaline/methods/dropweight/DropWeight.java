package org.pascaline.methods.dropweight;

import java.util.List;
import java.util.Optional;
import org.pascaline.method.DataRole;
import org.pascaline.method.Findings;
import org.pascaline.method.Method;
import org.pascaline.method.Output;
import org.pascaline.method.Parameter;
import org.pascaline.method.Procedure;
import org.pascaline.method.RunData;
import org.pascaline.metrology.units.Unit;

/** The method {@code drop-weight}. */
public final class DropWeight implements Method {
  @Override
  public String name() {
    return "drop-weight";
  }

  @Override
  public int version() {
    return 1;
  }

  @Override
  public String title() {
    return "Drop weight";
  }

  @Override
  public String description() {
    return "The optical path through a fluid was calibrated against static pressure. A falling ball"
        + " then made pressure pulses in the same cell, which were measured by that path and"
        + " corrected for the heat of compression, after Slanina et al. (2020). A transducer's"
        + " sensitivity is the slope of its output against this pressure.";
  }

  @Override
  public List<Parameter> parameters() {
    return Declarations.PARAMETERS;
  }

  @Override
  public List<DataRole> dataRoles() {
    return Declarations.ROLES;
  }

  @Override
  public List<Output> outputs() {
    return List.of(
        new Output("peakPressure", "Peak pressure", Shown.MEGAPASCAL),
        new Output("sensitivity", "Sensitivity", null),
        new Output("rescalingFactor", "Rescaling factor", Unit.ONE),
        new Output("pulseWidth", "Pulse width", Shown.MILLISECOND),
        new Output("hysteresis", "Hysteresis", Shown.PERCENT),
        new Output("linearity", "Departure from linearity", Shown.PERCENT));
  }

  @Override
  public String measurementName() {
    return "record";
  }

  @Override
  public Findings evaluate(RunData run) {
    return Evaluation.of(run);
  }

  @Override
  public Optional<Procedure> procedure() {
    return Optional.of(new DropProcedure());
  }
}
