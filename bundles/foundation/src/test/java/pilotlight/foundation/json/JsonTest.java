package pilotlight.foundation.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;

class JsonTest {
  @Test
  void whatIsWrittenReadsBackWithEveryDigit() throws RefusedException {
    Map<String, Object> document =
        Map.of("n", new BigDecimal("18446744073709551615"), "list", List.of(true, "\"ü\"\n"));
    assertThat(Json.object(Json.bytes(document))).isEqualTo(document);
  }

  @Test
  void aNumberThatJsonLacksBecomesNull() {
    assertThat(Json.text(List.of(Double.NaN, 1.5))).isEqualTo("[null,1.5]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n[1]", "{\"a\":1,\n\"a\":2}", "{}\n{}", "{\"a\":\n}"})
  void aRefusalGivesTheLine(String text) {
    assertThatExceptionOfType(RefusedException.class)
        .isThrownBy(() -> Json.object(text.getBytes(UTF_8)))
        .satisfies(refusal -> assertThat(refusal.problems().get(0).line()).isEqualTo(2));
  }

  @Test
  void aDocumentThatWouldFillTheHeapIsRefused() {
    byte[] many = ("{\"a\":[" + "{},".repeat(200_000) + "{}]}").getBytes(UTF_8);
    assertThatExceptionOfType(RefusedException.class)
        .isThrownBy(() -> Json.object(many))
        .withMessageContaining("exceeds the maximum");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatExceptionOfType(RefusedException.class)
        .isThrownBy(() -> Json.object(("{\"a\":" + "[".repeat(100_000)).getBytes(UTF_8)))
        .withMessageContaining("nesting");
  }
}
