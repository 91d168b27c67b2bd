package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.pascaline.formats.Channel;
import org.pascaline.formats.Fields;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * A reading that replaces one in a raw file. The file keeps what was first recorded.
 *
 * @param row among the column's values, from 1
 * @param value in the column's unit
 */
public record CorrectedReading(int row, double value, String reason) {
  /** The field that lists them, beside {@code file} and {@code column}. */
  public static final String FIELD = "corrections";

  /** Each costs a warning. */
  private static final int MOST = 1000;

  /** Adds it to a column of {@code run.json}, after any earlier ones. */
  public void addTo(ObjectNode column) {
    column.withArray(FIELD).addObject().put("row", row).put("value", value).put("reason", reason);
  }

  /** "M1 up, row 3: 15.1 bar was corrected to 15.01 bar. Reason: …". */
  public String describe(Channel before) {
    Unit unit = Objects.requireNonNullElse(before.unit(), Unit.ONE);
    double old = before.values()[row - 1];
    return before.name()
        + ", row "
        + row
        + ": "
        + (Double.isFinite(old) ? Rounded.inUnit(old, unit, 12) : "a missing reading")
        + " was corrected to "
        + unit.after(Rounded.digits(value, 12))
        + ". Reason: "
        + reason;
  }

  /** A copy of the channel with a column's corrections, each of which is told in words. */
  static Channel applyAll(Channel channel, Fields column, Consumer<String> told) {
    List<JsonNode> items = column.list(FIELD);
    if (items.size() > MOST) {
      throw column.refusal("A column takes at most " + MOST + " corrections.");
    }
    Channel copy =
        new Channel(channel.name(), channel.unit(), channel.time(), channel.values().clone());
    Unit unit = Objects.requireNonNullElse(channel.unit(), Unit.ONE);
    for (int i = 0; i < items.size(); i++) {
      Fields item =
          Fields.of(
              items.get(i),
              column.placeOf(FIELD) + "[" + i + "]",
              List.of("row", "value", "reason"));
      CorrectedReading correction =
          new CorrectedReading(
              (int) item.whole("row", 1, copy.values().length),
              item.number("value"),
              item.text("reason").strip());
      if (correction.reason.isEmpty()) {
        throw item.refusal("A correction must give its reason.");
      }
      told.accept(correction.describe(copy));
      copy.values()[correction.row - 1] = unit.toSi(correction.value);
    }
    return copy;
  }
}
