package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pascaline.formats.Channel;
import org.pascaline.formats.DataFile;
import org.pascaline.formats.DataFiles;
import org.pascaline.formats.Fields;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.formats.TimeBase;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.Warning;
import org.pascaline.metrology.units.Unit;

/** Resolves the {@code data} of a run to channels. Each file is read once. */
final class ChannelFinder {
  private static final Kind.Scalar INTERVAL = Kind.Scalar.setting("s", 1e-15, 1e6);

  private final List<DataRole> roles;
  private final Function<String, byte[]> source;
  private final Map<String, DataFile> files = new LinkedHashMap<>();
  private final List<Warning> corrections = new ArrayList<>();

  ChannelFinder(List<DataRole> roles, Function<String, byte[]> source) {
    this.roles = roles;
    this.source = source;
  }

  Map<String, List<Channel>> find(JsonNode data, String place) {
    Fields fields = Fields.of(data, place, roles.stream().map(DataRole::name).toList());
    Map<String, List<Channel>> found = new HashMap<>();
    for (DataRole role : roles) {
      if (fields.has(role.name())) {
        found.put(
            role.name(), channels(role, fields.get(role.name()), fields.placeOf(role.name())));
      }
    }
    return found;
  }

  /** What the readers of the files so far had to say, and the corrections that were applied. */
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    files.forEach(
        (name, file) ->
            file.warnings()
                .forEach(w -> warnings.add(new Warning(w.code(), name + ": " + w.message()))));
    warnings.addAll(corrections);
    return warnings;
  }

  private List<Channel> channels(DataRole role, JsonNode json, String place) {
    if (!json.isArray()) {
      return List.of(channel(json, place));
    }
    if (json.isEmpty() || json.size() > role.most()) {
      String allowed = role.most() == 1 ? "one column" : "1 to " + role.most() + " columns";
      throw new Refusal("This role takes " + allowed + ", not " + json.size() + ".").at(place);
    }
    return IntStream.range(0, json.size())
        .mapToObj(i -> channel(json.get(i), place + "[" + i + "]"))
        .toList();
  }

  private Channel channel(JsonNode json, String place) {
    Fields fields =
        Fields.of(
            json, place, List.of("file", "column", "unit", "interval", CorrectedReading.FIELD));
    Channel channel = column(fields, fields.text("file"));
    if (fields.has("unit")) {
      channel = withUnit(channel, fields);
    }
    if (fields.has(CorrectedReading.FIELD)) {
      String file = fields.text("file");
      channel =
          CorrectedReading.applyAll(
              channel,
              fields,
              words -> corrections.add(new Warning("corrected-reading", file + ", " + words)));
    }
    return fields.has("interval") ? withInterval(channel, fields) : channel;
  }

  private DataFile read(String name) {
    byte[] bytes = source.apply(name);
    try {
      return DataFiles.read(bytes);
    } catch (Refusal refusal) {
      throw refusal.at(name);
    }
  }

  private Channel column(Fields fields, String file) {
    List<Channel> channels = files.computeIfAbsent(file, this::read).channels();
    List<String> names = channels.stream().map(Channel::name).toList();
    if (!fields.has("column")) {
      if (channels.size() != 1) {
        throw fields.refusal(
            file
                + " has several channels. Name one as \"column\": "
                + String.join(", ", names)
                + ".");
      }
      return channels.get(0);
    }
    String column = fields.text("column").strip();
    List<Channel> matches =
        channels.stream()
            .filter(
                c ->
                    names.contains(column)
                        ? c.name().equals(column)
                        : c.name().equalsIgnoreCase(column))
            .toList();
    if (matches.size() > 1) {
      throw fields.refusal(file + " has several columns named " + Spelling.quote(column) + ".");
    }
    if (matches.isEmpty()) {
      throw fields.refusal(
          "The column "
              + Spelling.quote(column)
              + " is missing from "
              + file
              + ". "
              + Spelling.hint(column, names));
    }
    return matches.get(0);
  }

  private static Channel withUnit(Channel channel, Fields fields) {
    Unit stated = fields.unit("unit");
    Unit own = channel.unit();
    if (own == null) {
      double[] values = Arrays.stream(channel.values()).map(stated::toSi).toArray();
      return new Channel(channel.name(), stated, channel.time(), values);
    }
    if (!own.dimension().equals(stated.dimension())
        || own.offset() != stated.offset()
        || Math.abs(own.factor() / stated.factor() - 1) > 1e-12) {
      throw fields.refusal(
          "The unit is stated as " + stated.symbol() + ", but the file says " + own.symbol() + ".");
    }
    return channel;
  }

  private static Channel withInterval(Channel channel, Fields fields) {
    JsonNode json = fields.get("interval");
    JsonNode quantity = json.isNumber() ? StatedQuantity.json(json.doubleValue(), "s") : json;
    double interval = INTERVAL.read(quantity, "", "", fields.placeOf("interval")).value();
    if (channel.time() instanceof TimeBase.None) {
      return new Channel(
          channel.name(), channel.unit(), new TimeBase.Even(0, interval), channel.values());
    }
    if (channel.time() instanceof TimeBase.Even own
        && Math.abs(own.interval() / interval - 1) < 1e-6) {
      return channel;
    }
    throw fields.refusal("The stated interval contradicts the file's own times. Leave it out.");
  }
}
