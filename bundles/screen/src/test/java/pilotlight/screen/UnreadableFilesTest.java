package pilotlight.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.Problem;
import pilotlight.api.RefusedException;
import pilotlight.screen.model.Resources;

/** A file that cannot be read is called by its format and its encoding. */
class UnreadableFilesTest {
  private static final String JSON =
      """
      {
        "version": 1,
        "pages": [
          {"id": "a", "widgets": [{"type": "text", "text": "Hi"}]}
        ]
      }
      """;

  private static List<Problem> faults(byte[] document) {
    return catchThrowableOfType(RefusedException.class, () -> Screens.read(document, "gw7"))
        .problems();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,        | 1          | 3:3  | was expecting comma
          "a",      | "a"        | 4:16 | was expecting comma
          "Hi"}]}   | "Hi"}}     | 4:59 | expected ']' (for Array starting at line 4)
          "Hi"      | "C:\\plant" | 4:58 | Unrecognized character escape 'p'
          "Hi"      | "Hi        | 4:60 | has to be escaped
          "version" | // x: y: z | 2:3  | JSON has no comments
          """)
  void brokenJsonIsCalledJsonAtItsPlace(String sound, String broken, String place, String cause) {
    List<Problem> faults = faults(JSON.replace(sound, broken).getBytes(UTF_8));
    assertThat(faults).hasSize(1);
    assertThat(faults.get(0).describe("f"))
        .startsWith("f:" + place + ": not valid JSON: ")
        .contains(cause)
        .doesNotContain("YAML", "Feature", "Source");
  }

  @Test
  void jsonThatIsCutShortSaysWhatIsStillOpen() {
    assertThat(faults(JSON.substring(0, JSON.lastIndexOf('}')).getBytes(UTF_8)).get(0).message())
        .contains("not valid JSON", "end-of-input", "line 1");
  }

  @Test
  void yamlInBracesIsStillYamlAndJsonMayHaveACommaTooMany() {
    assertThat(faults("{pages: [{id: a}".getBytes(UTF_8)).get(0).message()).contains("YAML");
    assertThat(Bench.read(JSON.replace("]}", "]},")).pages()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, ポンプ圧力表示, Shift-JIS",
    "EUC-JP, ポンプの圧力, EUC-JP",
    "EUC-KR, 펌프압력, EUC-KR",
    "GBK, 水泵压力正常, GBK",
    "GBK, 报警, GBK",
    "Big5, 水泵壓力正常, Big5",
    "windows-1251, Давление, Windows-1251"
  })
  void anotherEncodingIsNamedWhetherTheScreenIsRefusedOrNot(
      Charset charset, String text, String name) throws RefusedException {
    String sound = Bench.document("type: text\n    text: " + text);
    String hint = name + " (\"" + text + "\")";

    assertThat(faults((sound + "\nbogus: 1").getBytes(charset)).get(0).describe("f"))
        .contains("f:6:11", hint, "save the file as UTF-8");
    assertThat(Screens.read(sound.getBytes(charset), "gw7").warnings(Bench.AREA, Resources.NONE))
        .anyMatch(warning -> warning.message().contains(hint));
  }

  @Test
  void shiftJisThatHidesABackslashIsNamedAsTheCause() {
    byte[] document = JSON.replace("Hi", "表示").getBytes(Charset.forName("Shift_JIS"));
    assertThat(faults(document).get(0).message()).contains("Shift-JIS", "表示");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-32BE, UTF-32",
    "UTF-32LE, UTF-32",
    "X-UTF-32LE-BOM, UTF-32",
    "ISO-2022-JP, ISO-2022-JP"
  })
  void anEncodingThatIsNeverReadIsNamed(Charset charset, String name) {
    byte[] document = Bench.document("{type: text, text: 圧力}").getBytes(charset);
    assertThat(faults(document).get(0).message()).contains("looks like " + name);
  }

  @Test
  void westernTextIsNotTakenForAnotherEncodingNorBlamedForATypo() throws RefusedException {
    Charset windows = Charset.forName("windows-1252");
    String sound = Bench.document("{type: text, text: „Größe“ à 5 °C – ação}");

    assertThat(Screens.read(sound.getBytes(windows), "gw7").warnings(Bench.AREA, Resources.NONE))
        .singleElement()
        .asString()
        .contains("Windows-1252")
        .doesNotContain("looks like");
    assertThat(faults((sound + "\nbogus: 1").getBytes(windows))).hasSize(1);
  }
}
