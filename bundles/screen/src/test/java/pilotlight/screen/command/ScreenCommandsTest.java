package pilotlight.screen.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.TimeSource;
import pilotlight.api.command.Subcommand;
import pilotlight.driver.ssd1322.Ssd1322Settings;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.FakeInvocation;

class ScreenCommandsTest {
  private static final String YELLOW = "NHD-2.7-12864WDY3";

  @TempDir Path folder;
  private final StringWriter output = new StringWriter();

  private int run(Subcommand command, Object... arguments) {
    return new FakeInvocation(output, new Ssd1322Settings(), new TagTable(TimeSource.SYSTEM))
        .run(command, arguments);
  }

  private Path screen(String widget) throws IOException {
    return Files.writeString(
        folder.resolve("main.yaml"),
        """
        tags: {level: {topic: t, path: data.level, scale: 10}}
        pages:
          - id: main
            widgets:
              - %s
          - {id: empty, widgets: []}
        """
            .formatted(widget));
  }

  private int render(Path screen, String more) {
    Stream<Object> fixed = Stream.of(screen, "--model", YELLOW, "--out", folder.resolve("out.png"));
    return run(new RenderCommand(), Stream.concat(fixed, Stream.of(more.split(" "))).toArray());
  }

  private BufferedImage picture(Path screen, String more) throws IOException {
    assertThat(render(screen, more)).as(output.toString()).isZero();
    return ImageIO.read(folder.resolve("out.png").toFile());
  }

  private static boolean isLit(BufferedImage image, int x, int y) {
    return (image.getRGB(x, y) & 0xFFFFFF) != 0;
  }

  private Path guardedScreen() throws IOException {
    return Files.writeString(
        folder.resolve("main.yaml"),
        """
        tags: {level: {topic: t, write: {topic: set}}, mode: {topic: m, write: {topic: set}}}
        alarms: [{id: high, when: {tag: level, above: 9}, text: The level in tank 1 is high}]
        pages:
          - id: main
            widgets:
              - {type: number, tag: level, min: 0, max: 10, confirm: ask, access: boss}
              - {type: button, id: stop, text: Stop, confirm: ask, action: {set: level, value: 0}}
          - id: more
            widgets:
              - {type: select, tag: mode, options: [1, 2], confirm: ask}
              - {type: toggle, tag: mode, confirm: ask}
              - {type: stepper, tag: level, min: 0, max: 10, confirm: ask}
          - {id: locked, access: fitter, widgets: []}
        """);
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void renderDrawsABannerOnlyWhenAskedTo() throws IOException {
    Path file = guardedScreen();
    List<String> withBanner =
        List.of("--tag level=10 --banner auto", "--tag level=1 --banner high");
    for (String options : List.of("--tag level=1 --banner auto", "--tag level=10")) {
      assertThat(isLit(picture(file, options), 0, 0)).as(options).isFalse();
    }
    for (String options : withBanner) {
      BufferedImage image = picture(file, options);
      assertThat(List.of(isLit(image, 0, 0), isLit(image, 125, 23), isLit(image, 60, 24)))
          .as("a bar of two lines, and a dark row")
          .containsExactly(true, true, false);
    }
  }

  @Test
  void renderDrawsEachDialogOfAPageAndNamesThem() throws IOException {
    Path file = guardedScreen();
    Set<Integer> pictures =
        new HashSet<>(Set.of(Arrays.hashCode(pixels(picture(file, "--zoom 1")))));
    for (String dialog :
        List.of(
            "keypad:level",
            "question:level",
            "question:stop",
            "pin:boss",
            "keypad:mode --page more",
            "question:mode --page more",
            "question:mode:2 --page more",
            "pin:fitter --page locked")) {
      int picture = Arrays.hashCode(pixels(picture(file, "--dialog " + dialog)));
      assertThat(pictures.add(picture)).as(dialog).isTrue();
    }

    assertThat(render(file, "--page more --dialog stop")).isOne();
    assertThat(output.toString()).contains("no dialog \"stop\". It can be", "question:level");
  }

  @Test
  void aKeypadThatABannerLeavesNoRoomForIsAWarning() throws IOException {
    picture(guardedScreen(), "--dialog keypad:level --banner high --shift 8");

    assertThat(output.toString()).contains(":6:", "does not open: it needs 34 rows, and has 31.");
  }

  @Test
  void validateTellsEachFaultWithItsPlace() throws IOException {
    Path file = screen("{type: bar, tag: levl, colour: red}");
    assertThat(run(new ValidateCommand(), file, folder.resolve("none.yaml"))).isOne();
    assertThat(output.toString().lines())
        .containsExactly(
            file + ":5:26: no tag \"levl\". Did you mean \"level\"?",
            file + ":5:32: this bar has no key \"colour\". Did you mean \"color\"?",
            folder.resolve("none.yaml") + ": cannot be read: no such file or folder.");
  }

  @Test
  void aWidgetOffThePanelIsOnlyAWarningUnlessStrict() throws IOException {
    Path file = screen("{type: rect, box: [0, 0, 128, 64]}");
    assertThat(run(new ValidateCommand(), file, "--strict")).isZero();
    assertThat(run(new ValidateCommand(), file, "--strict", "--model", YELLOW, "--shift", 0))
        .isZero();
    assertThat(output.toString()).doesNotContain("warning");
    assertThat(run(new ValidateCommand(), file, "--model", YELLOW)).isZero();
    assertThat(output.toString()).contains(file + ":5:9: warning: rect is partly off the panel");
    assertThat(run(new ValidateCommand(), file, "--strict", "--model", YELLOW)).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"level=5", "level=5,0", "level={\"data\":{\"level\":5}}"})
  void renderDecodesATagAsThePanelWould(String tag) throws IOException {
    BufferedImage image =
        picture(screen("{type: bar, tag: level, box: [0, 0, 104, 9]}"), "--tag " + tag);
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(128, 64);
    assertThat(List.of(isLit(image, 51, 4), isLit(image, 52, 4))).containsExactly(true, false);
    assertThat(image.getRGB(51, 4) & 0xFF).as("blue in a yellow panel").isLessThan(0x40);
  }

  @Test
  void renderRunsRecordsBytesAndFormulasAsThePanelWould() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("main.yaml"),
            """
            tags:
              a: {topic: t, records: $, where: {id: a}, path: v}
              b: {topic: u, payload: bytes, type: uint16}
              gap: {formula: "{a} - {b}"}
            pages: [{id: main, widgets: [{type: bar, tag: gap, box: [0, 0, 104, 9]}]}]
            """);
    BufferedImage image =
        picture(file, "--tag a=[{\"id\":\"a\",\"v\":100},{\"id\":\"z\",\"v\":1}] --tag b=0032");
    assertThat(List.of(isLit(image, 51, 4), isLit(image, 52, 4))).containsExactly(true, false);
    assertThat(output.toString()).isEmpty();

    assertThat(render(file, "--tag gap=1")).isOne();
    assertThat(output.toString()).contains("\"gap\" is a formula");
  }

  @Test
  void aBuiltInTagTakesTheWordThatItShows() throws IOException {
    Path file = screen("{type: lamp, tag: system.broker, box: [0, 0, 20, 20]}");
    assertThat(isLit(picture(file, "--tag system.broker=online"), 10, 10)).isTrue();
    assertThat(isLit(picture(file, "--tag system.broker=offline"), 10, 10)).isFalse();
    assertThat(output.toString()).isEmpty();
  }

  @Test
  void aBuiltInTagStartsWithThisMachinesValue() throws IOException {
    Path file = screen("{type: bar, tag: system.memory, max: 0.001, box: [0, 0, 104, 9]}");
    int[] unset = picture(file, "--zoom 1").getRGB(0, 0, 104, 9, null, 0, 104);
    int[] given = picture(file, "--tag system.memory=50").getRGB(0, 0, 104, 9, null, 0, 104);
    assertThat(unset).as("over the bar's end, and good").isEqualTo(given);
  }

  @Test
  void severalValuesMakeATrend() throws IOException {
    BufferedImage image =
        picture(screen("{type: trend, tag: level, axis: no}"), "--tag level=0 --tag level=10");
    assertThat(List.of(isLit(image, 125, 0), isLit(image, 2, 0), isLit(image, 63, 30)))
        .containsExactly(true, false, true);
  }

  @Test
  void renderTakesAPageARotationAndAZoom() throws IOException {
    BufferedImage image = picture(screen("{type: rect}"), "--page empty --rotation 90 --zoom 2");
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(128, 256);
    assertThat(isLit(image, 0, 0)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --tag levl=1  | 1 | Did you mean "level"?
          --tag level   | 1 | expected name=value
          --stale level | 1 | a value with --tag first
          --page x      | 1 | It can be main or empty
          --rotation 45 | 2 | expected 0, 90, 180 or 270
          """)
  void aWrongOptionIsNamedAndNothingIsWritten(String option, int exit, String message)
      throws IOException {
    assertThat(render(screen("{type: rect}"), option)).isEqualTo(exit);
    assertThat(output.toString()).contains(message);
    assertThat(folder.resolve("out.png")).doesNotExist();
  }

  @Test
  void renderNeverOverwritesItsScreen() throws IOException {
    Path file = screen("{type: rect}");
    assertThat(run(new RenderCommand(), file, "--model", YELLOW, "--out", file)).isOne();
    assertThat(file).content().startsWith("tags:");
  }
}
