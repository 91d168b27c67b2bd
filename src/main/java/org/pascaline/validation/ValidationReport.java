package org.pascaline.validation;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pascaline.formats.Json;
import org.pascaline.method.Release;
import org.pascaline.methods.Methods;

/**
 * What one validation found, and on which installation.
 *
 * @param date in ISO 8601, UTC
 * @param methods each method's version, by its name
 */
public record ValidationReport(
    boolean passed,
    String laboratory,
    String date,
    String person,
    String release,
    String java,
    String operatingSystem,
    String database,
    Map<String, Integer> methods,
    List<CheckedExample> examples) {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** Of examples that have just run here. */
  public static ValidationReport of(
      List<CheckedExample> examples,
      String laboratory,
      Instant at,
      String person,
      String database) {
    Map<String, Integer> methods = new LinkedHashMap<>();
    Methods.all().forEach(method -> methods.put(method.name(), method.version()));
    return new ValidationReport(
        checks(examples).allMatch(ValidationCheck::passed),
        laboratory,
        at.truncatedTo(ChronoUnit.SECONDS).toString(),
        person,
        Release.NAME,
        properties("java.vendor", "java.runtime.version"),
        properties("os.name", "os.version", "os.arch"),
        database,
        methods,
        examples);
  }

  public static ValidationReport read(String json) {
    return MAPPER.convertValue(Json.parse(json), ValidationReport.class);
  }

  public String json() {
    return MAPPER.valueToTree(this).toString();
  }

  public String verdict() {
    long all = checks(examples).count();
    return passed
        ? "Passed: all " + all + " checks are within their tolerances."
        : "FAILED: "
            + checks(examples).filter(check -> !check.passed()).count()
            + " of "
            + all
            + " checks.";
  }

  /** The installation, by label. What is not known is left out. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Laboratory", laboratory);
    facts.put("Date", date.replace('T', ' ').replace("Z", " UTC"));
    facts.put("Run by", person);
    facts.put("Release", release);
    facts.put("Java", java);
    facts.put("Operating system", operatingSystem);
    facts.put("Database", database);
    facts.put(
        "Versions of the methods",
        methods.entrySet().stream()
            .map(method -> method.getKey() + " " + method.getValue())
            .collect(Collectors.joining(", ")));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  private static Stream<ValidationCheck> checks(List<CheckedExample> examples) {
    return examples.stream().flatMap(example -> example.checks().stream());
  }

  private static String properties(String... names) {
    return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
  }
}
