package org.pascaline.method;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.pascaline.formats.Fields;
import org.pascaline.formats.Json;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.units.Rounded;
import org.pascaline.metrology.units.Unit;

/**
 * What a calibration says of a standard: its error, reading less true value, over its readings. All
 * numbers are in SI.
 *
 * @param unit of the readings
 * @param errorUnit of errors, uncertainties and drift; % and ppm are parts of the reading
 * @param points in rising order; a single one holds for the whole range
 * @param low the start of the range; infinite where none is stated, as is {@code high}
 * @param drift how far the error may have moved since, as the half-width of a rectangle
 * @param beyondRange whether it may serve outside its range
 */
public record CalibrationCurve(
    Unit unit,
    Unit errorUnit,
    double k,
    List<Point> points,
    double low,
    double high,
    double drift,
    boolean beyondRange) {
  public static final int MOST_POINTS = 500;

  /** Assumption: a reading this part of the range past its end still counts as at the end. */
  private static final double SLACK = 0.005;

  /** The error at one reading, and its expanded uncertainty. */
  public record Point(double reading, double error, double expanded) {}

  public CalibrationCurve {
    points = points.stream().sorted(Comparator.comparingDouble(Point::reading)).toList();
    errorUnit = errorUnit.difference();
    if (!isPart(errorUnit) && !errorUnit.dimension().equals(unit.dimension())) {
      throw new Refusal(
          "Errors in " + errorUnit.symbol() + " do not fit readings in " + unit.symbol() + ".");
    }
    if (points.isEmpty() || points.size() > MOST_POINTS) {
      throw new Refusal("A curve has 1 to " + MOST_POINTS + " points, not " + points.size() + ".");
    }
    if (!(k >= 1 && k <= 20)) {
      throw new Refusal("The coverage factor k must lie between 1 and 20.");
    }
    if (!(drift >= 0 && Double.isFinite(drift))) {
      throw new Refusal("The drift cannot be negative.");
    }
    checkPoints(points, unit);
    if (points.size() > 1) {
      double first = points.get(0).reading;
      double last = points.get(points.size() - 1).reading;
      low = Double.isInfinite(low) ? first : low;
      high = Double.isInfinite(high) ? last : high;
      // An error of the standard itself moves its end points a little.
      if (Math.max(first - low, high - last) > 4 * SLACK * (last - first)) {
        throw new Refusal(
            "The range reaches beyond the points, " + between(first, last, unit) + ".");
      }
    }
    if (!(low < high) || Double.isInfinite(low) != Double.isInfinite(high)) {
      throw new Refusal("A range needs both of its ends, the lower one first.");
    }
  }

  /** Over the range of its points, without drift. */
  public CalibrationCurve(Unit unit, double k, List<Point> points) {
    this(unit, unit, k, points, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0, false);
  }

  private static void checkPoints(List<Point> points, Unit unit) {
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      String place = "The point at " + Rounded.inUnit(point.reading, unit, 9);
      if (!Double.isFinite(point.reading + point.error + point.expanded) || point.expanded <= 0) {
        throw new Refusal(place + " needs a finite error and an uncertainty above zero.");
      }
      if (i > 0 && point.reading == points.get(i - 1).reading) {
        throw new Refusal(place + " is given twice.");
      }
    }
  }

  static boolean isPart(Unit unit) {
    return unit.symbol().equals("%") || unit.symbol().equals("ppm");
  }

  /** Reads the form that {@link #json} writes, whose numbers are in the units that it names. */
  public static CalibrationCurve read(JsonNode json, String place) {
    Fields fields =
        Fields.of(
            json,
            place,
            List.of("unit", "errorUnit", "k", "points", "low", "high", "drift", "beyondRange"));
    Unit unit = fields.unit("unit");
    Unit errors = (fields.has("errorUnit") ? fields.unit("errorUnit") : unit).difference();
    List<Point> points = new ArrayList<>();
    for (JsonNode item : fields.list("points")) {
      Fields point =
          Fields.of(
              item,
              fields.placeOf("points[" + points.size() + "]"),
              List.of("reading", "error", "expanded"));
      points.add(
          new Point(
              unit.toSi(point.number("reading")),
              errors.toSi(point.number("error")),
              errors.toSi(point.number("expanded"))));
    }
    double k = fields.number("k");
    double low = fields.has("low") ? unit.toSi(fields.number("low")) : Double.NEGATIVE_INFINITY;
    double high = fields.has("high") ? unit.toSi(fields.number("high")) : Double.POSITIVE_INFINITY;
    double drift = fields.has("drift") ? errors.toSi(fields.number("drift")) : 0;
    boolean beyondRange = fields.flag("beyondRange");
    try {
      return new CalibrationCurve(unit, errors, k, points, low, high, drift, beyondRange);
    } catch (Refusal refusal) {
      throw place.isEmpty() ? refusal : refusal.at(place);
    }
  }

  /** As in {@code run.json}. */
  public ObjectNode json() {
    ObjectNode json =
        Json.object().put("unit", unit.symbol()).put("errorUnit", errorUnit.symbol()).put("k", k);
    ArrayNode list = json.putArray("points");
    for (Point point : points) {
      list.addObject()
          .put("reading", shown(point.reading, unit))
          .put("error", shown(point.error, errorUnit))
          .put("expanded", shown(point.expanded, errorUnit));
    }
    if (Double.isFinite(low)) {
      json.put("low", shown(low, unit)).put("high", shown(high, unit));
    }
    if (drift > 0) {
      json.put("drift", shown(drift, errorUnit));
    }
    return beyondRange ? json.put("beyondRange", true) : json;
  }

  /** Without the last digits that a change of unit leaves. */
  private static double shown(double value, Unit unit) {
    return BigDecimal.valueOf(unit.fromSi(value)).round(new MathContext(13)).doubleValue();
  }

  public CalibrationCurve withDrift(double halfWidth) {
    return new CalibrationCurve(unit, errorUnit, k, points, low, high, halfWidth, beyondRange);
  }

  /** Whether its errors are parts of the reading. */
  public boolean isRelative() {
    return isPart(errorUnit);
  }

  public boolean covers(double reading) {
    double slack = SLACK * (high - low);
    return reading >= low - slack && reading <= high + slack;
  }

  /** "0 to 60 bar", or empty. */
  public String range() {
    return Double.isFinite(low) ? between(low, high, unit) : "";
  }

  /** Two values in SI as "0 to 60 bar". */
  public static String between(double low, double high, Unit unit) {
    return Rounded.digits(unit.fromSi(low), 7) + " to " + Rounded.inUnit(high, unit, 7);
  }

  /** How an evaluation refuses a reading outside the range. */
  public String outsideRange(String label) {
    return label + ": a reading lies outside the calibrated range, " + range() + ".";
  }

  /** The least and the largest expanded uncertainty. */
  public DoubleSummaryStatistics expanded() {
    return points.stream().mapToDouble(Point::expanded).summaryStatistics();
  }

  /** Straight between the points, and level beyond them. */
  public Point at(double reading) {
    if (points.size() == 1) {
      return new Point(reading, points.get(0).error, points.get(0).expanded);
    }
    int i = intervalOf(reading);
    Point a = points.get(i);
    Point b = points.get(i + 1);
    double part = Math.max(0, Math.min(1, (reading - a.reading) / (b.reading - a.reading)));
    return new Point(
        reading,
        a.error + part * (b.error - a.error),
        a.expanded + part * (b.expanded - a.expanded));
  }

  /** How far the parabolas through the nearest three points lie from the straight line. */
  double bow(double reading) {
    if (points.size() < 3) {
      return 0;
    }
    int i = intervalOf(reading);
    double curvature = 0;
    for (int first = Math.max(0, i - 1); first <= Math.min(i, points.size() - 3); first++) {
      double width = points.get(first + 2).reading - points.get(first).reading;
      curvature = Math.max(curvature, Math.abs(slope(first + 1) - slope(first)) / width);
    }
    return curvature
        * Math.max(0, (reading - points.get(i).reading) * (points.get(i + 1).reading - reading));
  }

  private double slope(int interval) {
    Point a = points.get(interval);
    Point b = points.get(interval + 1);
    return (b.error - a.error) / (b.reading - a.reading);
  }

  private int intervalOf(double reading) {
    int i = 0;
    while (i < points.size() - 2 && reading > points.get(i + 1).reading) {
      i++;
    }
    return i;
  }
}
