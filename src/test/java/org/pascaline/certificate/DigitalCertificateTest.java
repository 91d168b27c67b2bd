package org.pascaline.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.method.Quantity;
import org.pascaline.method.Result;
import org.pascaline.method.Table;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.uncertainty.Estimate;
import org.pascaline.metrology.uncertainty.Input;
import org.pascaline.metrology.uncertainty.Spread;
import org.pascaline.metrology.units.Unit;

class DigitalCertificateTest {

  /** The value and U, with k = 2, in that unit. */
  private static Result result(Unit unit, double value, double expanded, double... column) {
    Input input =
        new Input(
            "x", "X", unit, unit.toSi(value), Spread.expanded(unit.difference().toSi(expanded), 2));
    Table.Column cells = Table.Column.of("p", "P", Unit.of("kPa"), column);
    double[] doubts = Arrays.stream(column).map(any -> 120).toArray();
    return new Result(
        "any",
        1,
        List.of(new Quantity("x", "X", unit, true, Estimate.of(input))),
        List.of(new Table("t", "T", true, List.of(cells, cells.expanded(doubts)))),
        List.of(),
        List.of());
  }

  private static String xml(Result result) {
    return new String(
        new DccWriter(
                Specimen.content(result, false, Issuance.NONE, text -> text), Optional.empty())
            .write(),
        UTF_8);
  }

  private static List<String> disagreements(String xml, Result result) {
    return new DigitalCertificate(xml.getBytes(UTF_8)).disagreements(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1;\\one
          %;\\percent
          °;\\degree
          °C;\\degreecelsius
          V/MPa;\\volt\\mega\\pascal\\tothe{-1}
          ppm/MPa;\\ppm\\mega\\pascal\\tothe{-1}
          1/GPa;\\giga\\pascal\\tothe{-1}
          kg/m3;\\kilogram\\metre\\tothe{-3}
          cm3/mol;\\centi\\metre\\tothe{3}\\mole\\tothe{-1}
          µm/°C;\\micro\\metre\\kelvin\\tothe{-1}
          J/(kg·K);\\joule\\kilogram\\tothe{-1}\\kelvin\\tothe{-1}
          (mV/V)/mbar;\\milli\\volt\\volt\\tothe{-1}\\milli\\bar\\tothe{-1}
          mmHg;\\mmHg
          inH2O;
          psi;
          °F;
          (m/s)2;
          """)
  void unitsAreSpeltInDsiOrNotAtAll(String symbol, String dsi) {
    assertThat(DsiUnits.of(Unit.of(symbol))).isEqualTo(Optional.ofNullable(dsi));
  }

  @Test
  void aDifferenceOfCelsiusTemperaturesIsInKelvins() {
    assertThat(DsiUnits.of(Unit.of("°C").difference())).contains("\\kelvin");
  }

  /** NIST SP 811, B.8: 1 psi is 6894.757 Pa, and 1 inH2O is 249.0889 Pa. */
  @ParameterizedTest
  @CsvSource({
    "psi, 100, 0.12, 689475.7, 827.4, \\pascal, |psi",
    "inH2O, 10, 0.12, 2490.89, 29.89, \\pascal, |inH2O",
    "bar, 2.5, 0.12, 2.50E+5, 1.2E+4, \\pascal, \\bar",
    "°F, 212, 0.18, 373.15000, 0.10000, \\kelvin, |°F",
    "ppm/MPa, 0.64, 0.1, 6.4E-13, 1.0E-13, \\pascal\\tothe{-1}, \\ppm\\mega\\pascal\\tothe{-1}"
  })
  void aUnitOutsideTheSiIsAHybrid(
      String symbol,
      double value,
      double expanded,
      String si,
      String siExpanded,
      String first,
      String second)
      throws Exception {
    Result result = result(Unit.of(symbol), value, expanded, 1e3);
    String xml = xml(result);
    assertThat(xml)
        .containsSubsequence(
            "<si:hybrid>",
            ">" + si + "<",
            ">" + first + "<",
            ">" + siExpanded + "<",
            ">2.00<",
            ">0.9545<",
            ">" + second + "<");
    assertThat(disagreements(xml, result)).isEmpty();
    assertThat(disagreements(xml.replace(">" + si + "<", ">1.234567<"), result)).hasSize(1);
    SealedCertificateTest.validate(xml.getBytes(UTF_8));
  }

  @Property(tries = 150, seed = "17025")
  void whatWasWrittenAgreesAndAnotherValueDoesNot(
      @ForAll @IntRange(min = -999_999, max = 999_999) int digits,
      @ForAll @IntRange(min = 100, max = 999) int doubt,
      @ForAll @IntRange(min = -9, max = 9) int power,
      @ForAll @IntRange(max = 7) int which) {
    Unit unit =
        Unit.of(List.of("kPa", "psi", "°C", "°F", "ppm/MPa", "mA / bar", "deg", "‰").get(which));
    double scale = Math.pow(10, power);
    Result result = result(unit, digits * scale, doubt * scale, 1e3, Double.NaN);
    String xml = xml(result);
    assertThat(disagreements(xml, result)).isEmpty();
    assertThat(
            disagreements(
                xml, result(unit, (digits + doubt) * scale, doubt * scale, 1e3, Double.NaN)))
        .isNotEmpty();
  }

  @Test
  void numbersAgreeWithinHalfOfTheLastPrintedDigitInAnyUnit() {
    String xml = xml(result(Unit.of("kPa"), 836.7, 4.1, 1e3));
    assertThat(disagreements(xml, result(Unit.of("bar"), 8.36749, 0.04149, 1004))).isEmpty();
    assertThat(disagreements(xml, result(Unit.of("kPa"), 836.751, 4.1, 1006)))
        .containsExactly(
            "x is 836.7, and in the result 836.751.", "t.p is 1.00, and in the result 1.006.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          >836.7<;>836.8<;x is 836.8
          >836.7<;>NaN<;x is NaN
          >836.7<;>0E+999<;x is 0E+999
          >836.7<;>much<;not a number
          >4.1<;>4.0<;x, U is 4.0
          >2.00<;>3.00<;x, k is 3.00
          >0.9545<;>0.99<;coverage is 0.99
          \\kilo\\pascal;\\mega\\pascal;x is 836.7
          \\kilo\\pascal;\\kilo\\volt;is no unit of a pressure
          >1.00 2.00<;>1.00<;t.p has 1 numbers
          >1.00 2.00<;>1.00 2.00 3.00<;t.p has 3 numbers
          >0.12 0.12<;>0.12 0.13<;t.p, U, row 2 is 0.13
          pascaline_x;pascaline_y;x is missing
          pascaline_p;pascaline_q;is not in the result
          """)
  void aChangedMissingOrExtraNumberIsNamed(String good, String bad, String message) {
    Result result = result(Unit.of("kPa"), 836.7, 4.1, 1e3, 2e3);
    assertThat(disagreements(xml(result).replace(good, bad), result))
        .anyMatch(one -> one.contains(message));
  }

  @Test
  void aDtdAndADamagedPdfAreRefused() {
    assertThatThrownBy(
            () ->
                new DigitalCertificate("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".getBytes(UTF_8)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("DOCTYPE");
    assertThatThrownBy(() -> DigitalCertificate.embeddedIn(new byte[100]))
        .isInstanceOf(Refusal.class);
  }
}
