package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Channel;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Missing;
import org.pascaline.lab.Typed;
import org.pascaline.method.CorrectedReading;
import org.pascaline.method.DataRole;
import org.pascaline.method.Measurement;
import org.pascaline.method.RunFile;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;

/** Corrects single readings of a run that is still open. The raw files stay as they are. */
@ApplicationScoped
@Transactional
public class ReadingCorrections {
  @Inject RunStore store;
  @Inject Runs runs;

  /** A column of readings as it is evaluated now, and where {@code run.json} names it. */
  private record Located(Channel channel, ObjectNode json) {}

  /** Whether the run's data are tables of readings. Samples of a signal are never corrected. */
  public static boolean appliesTo(Run run) {
    return run.method().dataRoles().stream().anyMatch(role -> !role.timed());
  }

  /**
   * The columns that can be corrected, with the corrections so far.
   *
   * @param measurement from 1
   */
  public List<Channel> columns(Run run, int measurement) {
    return locate(run, run.measurements(), measurement).stream().map(Located::channel).toList();
  }

  /**
   * Adds a correction. The run then has to be evaluated again.
   *
   * @param seen the revision that the person was looking at, if known
   * @param measurement from 1
   */
  public Run correct(
      Actor actor,
      long id,
      @Nullable Integer seen,
      int measurement,
      String column,
      CorrectedReading wanted) {
    RunRow row = store.lockToChange(actor, id, seen);
    Run run = row.run();
    JsonNode measurements = run.measurements().deepCopy();
    Located located = named(column, locate(run, measurements, measurement));
    Channel channel = located.channel;
    if (wanted.row() < 1 || wanted.row() > channel.values().length) {
      throw new Refusal(
          channel.name()
              + " has rows 1 to "
              + channel.values().length
              + ", not "
              + wanted.row()
              + ".");
    }
    if (!Double.isFinite(wanted.value())) {
      throw new Refusal("The corrected reading must be a finite number.");
    }
    CorrectedReading correction =
        new CorrectedReading(
            wanted.row(), wanted.value(), Typed.required("The reason", wanted.reason()));
    correction.addTo(located.json);
    row.measurements = measurements.toString();
    row.dropResult();
    return store.save(
        row,
        actor.username(),
        "corrected a reading",
        RunFacts.nameOf(run, measurement) + ", " + correction.describe(channel));
  }

  private static Located named(String column, List<Located> columns) {
    List<Located> found = columns.stream().filter(c -> c.channel.name().equals(column)).toList();
    if (found.size() > 1) {
      throw new Refusal("Several columns are named " + Spelling.quote(column) + ".");
    }
    if (found.isEmpty()) {
      throw new Refusal(
          "There is no column of readings named "
              + Spelling.quote(column)
              + ". "
              + Spelling.hint(column, columns.stream().map(c -> c.channel.name()).toList()));
    }
    return found.get(0);
  }

  private List<Located> locate(Run run, JsonNode measurements, int number) {
    if (!(measurements.get(number - 1) instanceof ObjectNode measurement)) {
      throw new Missing(
          run.title() + " has no " + run.method().measurementName() + " " + number + ".");
    }
    ObjectNode alone = run.runFile();
    alone.putArray("measurements").add(measurement.deepCopy().<ObjectNode>without("excluded"));
    Measurement read =
        new RunFile(alone).read(run.method(), name -> runs.file(run, name)).measurements().get(0);
    List<Located> columns = new ArrayList<>();
    for (DataRole role : run.method().dataRoles()) {
      JsonNode json = measurement.path("data").path(role.name());
      if (!role.timed() && json.isContainerNode()) {
        List<Channel> channels = read.channels(role);
        for (int i = 0; i < channels.size(); i++) {
          columns.add(
              new Located(channels.get(i), (ObjectNode) (json.isArray() ? json.get(i) : json)));
        }
      }
    }
    return columns;
  }
}
