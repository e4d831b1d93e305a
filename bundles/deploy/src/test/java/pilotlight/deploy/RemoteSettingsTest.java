package pilotlight.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.foundation.settings.SettingsName;

class RemoteSettingsTest {
  private static final String MQTT = "pilotlight.mqtt";
  private static final String ORIGINAL = "# Line 2\nurl = here\nkeepalive = 5\nadmin = true\n";

  private Gateway gateway;
  private Path file;

  @BeforeEach
  void start(@TempDir Path root) throws IOException {
    gateway = new Gateway(root);
    file = Files.writeString(gateway.config.resolve(MQTT + ".cfg"), ORIGINAL);
  }

  @Test
  void aChangeIsMergedIntoTheFile() {
    String change =
        """
        {"url": "there", "keepalive": null, "groups": ["a", "b"], "password": " p#w "}\
        """;
    assertThat(gateway.configure(MQTT, change)).isEqualTo("ok");
    assertThat(file)
        .hasContent("# Line 2\nurl = there\nadmin = true\ngroups = a, b\npassword = \" p#w \"\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pilotlight.mqtt      | {"keepalive": 500}               | pilotlight.mqtt.cfg: keepalive: expected
          pilotlight.mqtt      | {"url": null}                    | url: is missing
          pilotlight.mqtt      | {"keepalve": 5}                  | Did you mean "keepalive"?
          pilotlight.mqtt      | {"ADMIN": false}                 | admin: can be changed only on the gateway
          pilotlight.mqtt      | {"admin": null}                  | admin: can be changed only on the gateway
          pilotlight.mqtt      | delete                           | admin: can be changed only on the gateway
          pilotlight.mqtt      | {"url": "a\\nadmin = no"}        | url: expected one line
          pilotlight.mqtt      | {"password.file": "../var/lock"} | only files in the config folder
          pilotlight.mqtt      | {"password.file": "/elsewhere"}  | only files in the config folder
          pilotlight.mqtt      | {"password": hunter2}            | expected a JSON object
          pilotlight.mqtt      | undo                             | no earlier version
          pilotlight.deploy    | {"downgrade": true}              | only on the gateway
          pilotlight.mqt       | {}                               | Did you mean "pilotlight.mqtt"?
          pilotlight.mqtt-two  | {"url": "x"}                     | the whole node's
          pilotlight.mqtt-../x | {}                               | no name of settings
          ../pilotlight.mqtt   | {}                               | no name of settings
          trust/mine.pem       | {}                               | no bundle takes
          """)
  void aRefusedChangeTouchesNothing(String name, String payload, String reason) {
    assertThat(gateway.configure(name, payload)).contains(reason).doesNotContain("hunter2");
    assertThat(file).hasContent(ORIGINAL);
    assertThat(gateway.config.toFile().list()).hasSize(1);
  }

  @Test
  void aNewFileThatWouldHaveNoEffectIsRefused() {
    assertThat(gateway.configure("grey-main", "{}")).isEqualTo("ok");
    assertThat(gateway.configure("touch-mian", "{}")).endsWith("Did you mean \"main\"?");
    assertThat(gateway.configure("color-main", "{}")).contains("grey-main.cfg drives this panel");
    assertThat(gateway.configure("touch-main", "{}")).isEqualTo("ok");
    assertThat(gateway.config.toFile().list()).hasSize(3);
  }

  @Test
  void keysOfAFamilyAreSetCheckedAndRemovedOneByOne() {
    gateway.configure("grey-main", "{}");
    String keys = "{\"input.door\": 5, \"INPUT.Lid\": 6, \"pin.boss\": \"0471\"}";
    assertThat(gateway.configure("lines-main", keys)).isEqualTo("ok");
    assertThat(gateway.configure("lines-main", "{\"input.door\": null}")).isEqualTo("ok");

    assertThat(gateway.configure("lines-main", "{\"input.lid\": 99}")).contains("from 0 to 57");
    for (String key : List.of("input.", "input.*", "input.a = 1", "inptu.door")) {
      assertThat(gateway.configure("lines-main", "{\"" + key + "\": 1}")).contains("unknown key");
    }
    assertThat(gateway.config.resolve("lines-main.cfg"))
        .hasContent("input.lid = 6\npin.boss = 0471\n");
  }

  @Test
  void undoGoesBackFiveChanges() {
    for (int value = 11; value <= 17; value++) {
      gateway.configure(MQTT, "{\"keepalive\": " + value + "}");
    }
    for (int value = 16; value >= 12; value--) {
      assertThat(gateway.configure(MQTT, "undo")).isEqualTo("ok");
      assertThat(file).content().contains("keepalive = " + value);
    }
    assertThat(gateway.configure(MQTT, "undo")).contains("no earlier version");
  }

  @Test
  void aChangeThatLosesTheBrokerRevertsByItself() {
    gateway.connected = () -> contentOf(file.toFile()).contains("url = here");
    assertThat(gateway.configure(MQTT, "{\"url\": \"nowhere\"}"))
        .isEqualTo("rolled back: after 30s, the broker was not regained");
    assertThat(file).hasContent(ORIGINAL);
  }

  @Test
  void aStarvedNodeIsWatchedUntilTheChangeHasTakenEffect() {
    long began = gateway.time.nanos();
    gateway.time.starve();
    gateway.connected =
        () -> contentOf(file.toFile()).contains("url = here") || secondsSince(began) < 10;

    gateway.submit("config", MQTT, "{\"url\": \"nowhere\"}".getBytes(UTF_8));
    while (secondsSince(began) < 60) {
      gateway.step();
    }
    assertThat(gateway.replies).as("neither kept, nor given up after 30s").isEmpty();

    gateway.time.idle();
    assertThat(gateway.nextReply()).startsWith("rolled back");
  }

  private long secondsSince(long nanos) {
    return Duration.ofNanos(gateway.time.nanos() - nanos).toSeconds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"kepalive = 7", "keepalive 7", "url = twice"})
  void aChangeToARefusedFileGoesBackToTheSettingsThatWereInForce(String mistake)
      throws IOException {
    SettingsName name = SettingsName.ofPid(MQTT);
    Map<String, String> inForce = gateway.settings(name).orElseThrow();
    Files.writeString(file, "# Line 2\nurl = here\n" + mistake + "\nadmin = true\n");
    gateway.connected = () -> contentOf(file.toFile()).contains("url = here");

    assertThat(gateway.configure(MQTT, "{\"kepalive\": null, \"url\": \"nowhere\"}"))
        .isEqualTo("rolled back: after 30s, the broker was not regained");
    assertThat(gateway.settings(name)).contains(inForce);
    assertThat(file)
        .hasContent(
            "# Line 2\nurl = here\n# refused: " + mistake + "\nadmin = true\nkeepalive = 5\n");
  }

  @Test
  void aFileThatAPowerCutHasFilledWithZerosCanBeChanged() throws IOException {
    SettingsName name = SettingsName.ofPid(MQTT);
    Map<String, String> inForce = gateway.settings(name).orElseThrow();
    Files.write(file, new byte[300]);
    assertThat(gateway.configure(MQTT, "{\"keepalive\": 9}")).isEqualTo("ok");
    assertThat(gateway.settings(name))
        .contains(Map.of("url", "here", "keepalive", "9", "admin", "true"));
    assertThat(gateway.configure(MQTT, "undo")).isEqualTo("ok");
    assertThat(gateway.settings(name)).contains(inForce);
  }

  @Test
  void aKillDuringProbationRevertsTheChange() throws IOException {
    beginChange();
    gateway.killAndRestart();
    assertThat(gateway.nextReply()).startsWith("rolled back: the node restarted");
    assertThat(file).hasContent(ORIGINAL);
  }

  @Test
  void anEditOnTheGatewayMeanwhileIsNotLost() throws IOException {
    beginChange();
    Files.writeString(file, "url = mine\n");
    assertThat(gateway.nextReply()).endsWith("was edited on the gateway meanwhile");
    assertThat(file).hasContent("url = mine\n");
  }

  @Test
  void aStateFolderThatCannotBeWrittenRefusesTheChange() throws IOException {
    Files.createFile(gateway.state.resolve("trial"));
    assertThat(gateway.configure(MQTT, "{\"url\": \"there\"}")).contains("cannot be stored");
    assertThat(file).hasContent(ORIGINAL);
  }

  private void beginChange() {
    gateway.submit("config", MQTT, "{\"url\": \"there\"}".getBytes(UTF_8));
    gateway.step();
    assertThat(file).content().contains("url = there");
  }
}
