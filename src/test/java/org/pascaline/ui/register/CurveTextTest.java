package org.pascaline.ui.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.method.CalibrationCurve;

class CurveTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Reading\tError\tU\r\n7,507\t−0,002\t0,01\r\n\r\n",
        "7.507 -0.002 ±0.01",
        "7.507,-0.002,0.01",
        "7.507, -2e-3, 0.01",
        " 7,507 ; -0,002;0,010"
      })
  void readsAPointHoweverItIsWritten(String text) {
    assertThat(CurveText.read(text))
        .containsExactly(new CalibrationCurve.Point(7.507, -0.002, 0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,000 2 3|two ways",
        "1.000 0,02 0,01|has a point",
        "1,5 0,2|three numbers",
        "1;;3|A number is missing",
        "l0 2 3|not a number"
      })
  void namesTheLineThatItCannotRead(String line, String cause) {
    assertThatThrownBy(() -> CurveText.read("0 0 1\n" + line))
        .hasMessageContainingAll("line 2", cause);
  }
}
