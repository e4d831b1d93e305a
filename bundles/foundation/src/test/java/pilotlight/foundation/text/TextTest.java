package pilotlight.foundation.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void textReadsTheSameHoweverItWasSaved(String charset, boolean mark) {
    byte[] saved = ((mark ? "\uFEFF" : "") + "unit = °C\r\n€\r").getBytes(Charset.forName(charset));
    assertThat(TextDecoder.decode(saved)).isEqualTo("unit = °C\n€\n");
  }

  @ParameterizedTest
  @CsvSource({"500ms, PT0.5S", "10 S, PT10S", "5min, PT5M", "1.5h, PT1H30M", "2d, P2D", "0, PT0S"})
  void durationsRead(String text, Duration expected) {
    assertThat(Durations.parse(text)).contains(expected);
    assertThat(Durations.parse(Durations.format(expected))).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "-1s", "s", "1y", "999999999d", "1,500s"})
  void aDurationIsNeverGuessed(String text) {
    assertThat(Durations.parse(text)).isEmpty();
  }

  @Test
  void oneStrayByteDoesNotSpoilTheOtherAccents() {
    byte[] mixed = "kühl ?C".getBytes(StandardCharsets.UTF_8);
    mixed[6] = (byte) 0xB0;
    assertThat(TextDecoder.decode(mixed)).isEqualTo("kühl °C");
  }

  @Test
  void aQuoteIsShortAndOnOneLine() {
    assertThat(Quote.of("a\nb\u001B[2J\u202E")).isEqualTo("\"a\\nb\\u001B[2J\\u202E\"");
    assertThat(Quote.of("x".repeat(500))).isEqualTo('"' + "x".repeat(80) + "...\"");
  }

  @Test
  void onlyANearWordIsSuggested() {
    List<String> known = List.of("pressure", "running");
    assertThat(Spelling.didYouMean("Presure", known)).isEqualTo(" Did you mean \"pressure\"?");
    assertThat(Spelling.closest("runnign", known)).contains("running");
    assertThat(Spelling.didYouMean("level", known)).isEmpty();
  }
}
