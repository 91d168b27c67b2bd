package org.pascaline.method;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pascaline.formats.Channel;
import org.pascaline.formats.Json;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Warning;

/** Corrections in the data of a {@code run.json}. */
class CorrectedReadingTest {
  private final ChannelFinder finder =
      new ChannelFinder(
          List.of(new DataRole("series", "Series", "", true, 2, List.of(), false)),
          name -> "A [bar],B [bar]\n1.5,1.5\n25.5,2.5\n".getBytes(UTF_8));

  /** The corrected column, and the same one as the file has it. */
  private List<Channel> read(String corrections) {
    String column = "{'file': 'a.csv', 'column': 'A'";
    String data =
        "{'series': [" + column + ", 'corrections': " + corrections + "}, " + column + "}]}";
    return finder.find(Json.parse(data.replace('\'', '"')), "data").get("series");
  }

  @Test
  void theyApplyInOrderAndLeaveTheFileAlone() {
    List<Channel> columns =
        read(
            "[{'row': 2, 'value': 2.25, 'reason': 'Slip'}, {'row': 2, 'value': 2.5, 'reason':"
                + " 'Again'}]");
    assertThat(columns.get(0).values()).containsExactly(1.5e5, 2.5e5);
    assertThat(columns.get(1).values()).containsExactly(1.5e5, 25.5e5);
    assertThat(finder.warnings())
        .containsExactly(
            new Warning(
                "corrected-reading",
                "a.csv, A, row 2: 25.5 bar was corrected to 2.25 bar. Reason: Slip"),
            new Warning(
                "corrected-reading",
                "a.csv, A, row 2: 2.25 bar was corrected to 2.5 bar. Reason: Again"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [{'row': 3, 'value': 1, 'reason': 'a'}] | corrections[0].row: Expected a whole number from 1 to 2
          [{'row': 1, 'value': '1', 'reason': 'a'}] | corrections[0].value: Expected a finite number
          [{'row': 1, 'value': 1, 'reason': ' '}] | must give its reason
          {'row': 1} | Expected a list
          """)
  void aBadOneIsRefusedWithItsPlace(String corrections, String message) {
    assertThatThrownBy(() -> read(corrections))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
