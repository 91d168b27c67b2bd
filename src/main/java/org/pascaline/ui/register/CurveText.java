package org.pascaline.ui.register;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pascaline.method.CalibrationCurve;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.ui.parts.Controls;

/** Reads the points of a curve as they are typed or pasted, with a decimal comma or point. */
final class CurveText {
  static final int LONGEST = 100 * CalibrationCurve.MOST_POINTS;

  private static final Pattern GAP = Pattern.compile(",\\h++|\\h*+;\\h*+|\\h++");
  private static final Pattern SURE_COMMA =
      Pattern.compile("[-+−±]?(0?,\\d+|\\d+,(\\d\\d?|\\d{4,}))");
  private static final Pattern HEADINGS = Pattern.compile("\\p{L}{2}.*");

  private CurveText() {}

  /** The numbers as they stand, in no unit yet. */
  static List<CalibrationCurve.Point> read(String text) {
    if (text.length() > LONGEST) {
      throw new Refusal("The points are longer than " + LONGEST + " characters.");
    }
    List<List<String>> lines = text.lines().map(CurveText::cells).toList();
    // One number such as 0,02 shows what the comma in 7,507 is.
    boolean comma = lines.stream().flatMap(List::stream).anyMatch(SURE_COMMA.asMatchPredicate());
    List<CalibrationCurve.Point> points = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells = lines.get(i);
      if (cells.isEmpty() || (i == 0 && HEADINGS.matcher(cells.get(0)).matches())) {
        continue;
      }
      try {
        if (cells.size() != 3) {
          throw new Refusal("Write three numbers: reading, error and expanded uncertainty.");
        }
        points.add(
            new CalibrationCurve.Point(
                number(cells.get(0), comma),
                number(cells.get(1), comma),
                number(cells.get(2).replaceFirst("^±", ""), comma)));
      } catch (Refusal refusal) {
        throw refusal.at("Points, line " + (i + 1));
      }
    }
    return points;
  }

  private static List<String> cells(String line) {
    String text = line.replace('\u00a0', ' ').strip();
    if (text.isEmpty()) {
      return List.of();
    }
    return List.of(GAP.matcher(text).find() ? GAP.split(text, -1) : text.split(",", -1));
  }

  private static double number(String cell, boolean comma) {
    if (comma && cell.contains(".")) {
      throw new Refusal(Spelling.quote(cell) + " has a point, and other numbers a decimal comma.");
    }
    return Controls.number(comma ? cell.replace(',', '.') : cell);
  }
}
