package org.pascaline.lab.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pascaline.metrology.Refusal;

class Sha256Test {
  @Property(seed = "1")
  void joinedFieldsComeApartAgain(@ForAll List<@Chars({'1', ':', 'ü', '0', '\n'}) String> fields) {
    assertThat(Sha256.fieldsOf(Sha256.joined(fields))).isEqualTo(fields);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "3:ab", "1:ab", "99999999999:"})
  void otherTextIsRefused(String text) {
    assertThatThrownBy(() -> Sha256.fieldsOf(text.getBytes(UTF_8))).isInstanceOf(Refusal.class);
  }
}
