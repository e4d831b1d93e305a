package pilotlight.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only reads settings: nothing here listens. */
class WebSettingsTest {
  private final WebSettings settings = new WebSettings();

  @Test
  void anEmptyFileMeansLoopback() throws Exception {
    assertThat(settings.read(Map.of())).hasToString("http://127.0.0.1:8080");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost", "127.0.0.2", "::1", "[::1]"})
  void loopbackNeedsNoToken(String host) {
    assertThat(settings.check(Map.of("host", host))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", "2001:db8::1"})
  void anyOtherAddressNeedsOne(String host) throws Exception {
    assertThatThrownBy(() -> settings.read(Map.of("host", host, "token", "")))
        .hasMessageStartingWith("host: other machines can reach this address");
    assertThat(settings.read(Map.of("host", host, "token", "s3cret")).toString())
        .startsWith("http://")
        .doesNotContain("s3cret");
  }

  @ParameterizedTest
  @CsvSource({
    "host, gateway.example, host: expected an address",
    "host, 127.1, host: expected an address",
    "host, 1:2, host: expected an address",
    "port, 0, port: expected a whole number from 1 to 65535",
    "names, gw7:8080, names: expected a host name without a port",
    "token, '  ', token: expected ASCII",
    "token, geheimnisvöll, token: expected ASCII",
  })
  void aWrongValueIsNamed(String key, String value, String message) {
    assertThatThrownBy(() -> settings.read(Map.of(key, value)))
        .hasMessageStartingWith(message)
        .hasMessageNotContaining("geheim");
  }
}
