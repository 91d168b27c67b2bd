package org.pascaline.certificate;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.units.Unit;

/** Units in the notation of the Digital System of Units: {@code \volt\mega\pascal\tothe{-1}}. */
final class DsiUnits {
  /** Leads the symbol of a unit that is not spelt in D-SI. */
  private static final String FOREIGN = "|";

  /** Leads °F as a difference. */
  private static final String DIFFERENCE = "Δ";

  private static final Map<String, String> NAMES =
      pairs(
          "1 one, m metre, kg kilogram, g gram, s second, A ampere, K kelvin, mol mole, Pa pascal,"
              + " N newton, J joule, W watt, V volt, C coulomb, Ω ohm, Hz hertz, rad radian, °C"
              + " degreecelsius, ° degree, min minute, h hour, L litre, % percent, ppm ppm, bar"
              + " bar, mmHg mmHg");
  private static final Map<String, String> PREFIXES =
      pairs(
          "T tera, G giga, M mega, k kilo, h hecto, d deci, c centi, m milli, µ micro, n nano,"
              + " p pico, f femto");

  private static final Pattern OUTSIDE_SI = Pattern.compile("ppm|bar|mmHg");
  private static final Pattern SYMBOL =
      Pattern.compile("[/()]|([\\p{L}%‰°]+|1)(?:\\^?(-?\\d+(?:\\.\\d+)?))?");
  private static final Pattern TERM =
      Pattern.compile(
          "(?:\\\\("
              + String.join("|", PREFIXES.values())
              + ")(?=\\\\))?\\\\([a-zH]+)(?:\\\\tothe\\{(-?\\d{1,2}(?:\\.\\d+)?)})?");

  private DsiUnits() {}

  private static Map<String, String> pairs(String text) {
    return Pattern.compile(", ")
        .splitAsStream(text)
        .map(pair -> pair.split(" ", 2))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }

  /** Empty if D-SI has no name for a part of it. */
  static Optional<String> of(Unit unit) {
    StringBuilder text = new StringBuilder();
    Deque<Integer> brackets = new ArrayDeque<>();
    int outer = 1;
    int sign = 1;
    Matcher token = SYMBOL.matcher(unit.symbol());
    while (token.find()) {
      switch (token.group()) {
        case "/" -> sign = -outer;
        case "(" -> {
          brackets.push(outer);
          outer = sign;
        }
        case ")" -> outer = brackets.pop();
        case "1" -> {}
        default -> {
          // A difference of Celsius temperatures is in kelvins.
          boolean kelvin = token.group(1).equals("°C") && unit.offset() == 0;
          Optional<String> name = name(kelvin ? "K" : token.group(1));
          if (name.isEmpty()) {
            return Optional.empty();
          }
          BigDecimal power =
              new BigDecimal(token.group(2) == null ? "1" : token.group(2))
                  .multiply(BigDecimal.valueOf(sign));
          text.append(name.get());
          if (power.compareTo(BigDecimal.ONE) != 0) {
            text.append("\\tothe{").append(power.toPlainString()).append('}');
          }
        }
      }
    }
    // Reading it back keeps a spelling that this scan misunderstands from being mislabelled.
    return Optional.of(text.isEmpty() ? "\\one" : text.toString())
        .filter(dsi -> isSame(read(dsi), unit));
  }

  /** Whether it can stand alone: D-SI has a few names that lie outside the SI. */
  static boolean isSi(Unit unit) {
    return of(unit).filter(dsi -> !OUTSIDE_SI.matcher(dsi).find()).isPresent();
  }

  private static Optional<String> name(String symbol) {
    if (NAMES.containsKey(symbol)) {
      return Optional.of("\\" + NAMES.get(symbol));
    }
    String prefix = PREFIXES.get(symbol.substring(0, 1));
    return Optional.ofNullable(NAMES.get(symbol.substring(1)))
        .filter(name -> prefix != null)
        .map(name -> "\\" + prefix + "\\" + name);
  }

  private static boolean isSame(Unit one, Unit other) {
    return one.dimension().equals(other.dimension())
        && one.offset() == other.offset()
        && Math.abs(one.factor() / other.factor() - 1) < 1e-12;
  }

  /** For the second half of a hybrid: {@code |psi}. */
  static String foreign(Unit unit) {
    boolean difference = unit.offset() != Unit.of(unit.symbol()).offset();
    return FOREIGN
        + (difference ? DIFFERENCE : "")
        + unit.symbol().replaceAll(" *([/·⋅*]) *", "$1").replaceAll(" +", "·");
  }

  /** Reads what {@link #of} and {@link #foreign} write. */
  static Unit read(String text) {
    if (text.startsWith(FOREIGN + DIFFERENCE)) {
      return Unit.of(text.substring(2)).difference();
    }
    if (text.startsWith(FOREIGN)) {
      return Unit.of(text.substring(1));
    }
    Matcher term = TERM.matcher(text);
    Unit product = Unit.ONE;
    int position = 0;
    do {
      if (!term.region(position, text.length()).lookingAt()) {
        throw new Refusal(Spelling.quote(text) + " is no D-SI unit.");
      }
      Unit unit =
          Unit.of(
              (term.group(1) == null ? "" : symbol(PREFIXES, term.group(1)))
                  + symbol(NAMES, term.group(2)));
      if (term.group().equals(text) && term.group(3) == null) {
        return unit;
      }
      double power = term.group(3) == null ? 1 : Double.parseDouble(term.group(3));
      product =
          new Unit(
              text,
              product.dimension().times(unit.dimension().pow(power)),
              product.factor() * StrictMath.pow(unit.factor(), power),
              0);
      position = term.end();
    } while (position < text.length());
    return product;
  }

  private static String symbol(Map<String, String> names, String name) {
    return names.entrySet().stream()
        .filter(entry -> entry.getValue().equals(name))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(() -> new Refusal(Spelling.quote(name) + " is no D-SI unit."));
  }
}
