package pilotlight.screen.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.TimeSource;
import pilotlight.api.command.Subcommand;
import pilotlight.api.graphics.Size;
import pilotlight.driver.ssd1322.Ssd1322Driver;
import pilotlight.driver.ssd1322.Ssd1322Settings;
import pilotlight.tags.table.TagTable;
import pilotlight.testkit.FakeInvocation;

/** {@code render} and {@code validate} for a module that only its settings describe. */
class ConfiguredPanelTest {
  @TempDir Path config;
  private final StringWriter output = new StringWriter();

  @BeforeEach
  void writeAPanelAndAScreen() throws IOException {
    describe("width = 96; height = 32; rotation = 90; tint = 00FF00");
    Files.writeString(
        config.resolve("screen.yaml"), "pages: [{id: main, widgets: [{type: text, text: Hi}]}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--panel=main | 32 | 96",
        "--model=acme-1 | 32 | 96",
        "--rotation=0 | 96 | 32",
        "--model=NHD-2.8-25664UCB2 | 64 | 256"
      })
  void theFileGivesWhatNoOptionDoes(String option, int width, int height) throws IOException {
    assertThat(run(new RenderCommand(), "--out", config.resolve("out.png"), option))
        .as("%s", output)
        .isZero();

    BufferedImage picture = ImageIO.read(config.resolve("out.png").toFile());
    assertThat(new Size(picture.getWidth(), picture.getHeight()))
        .isEqualTo(new Size(width, height));
  }

  @Test
  void validateChecksAgainstTheDescribedSize() throws IOException {
    Files.writeString(
        config.resolve("screen.yaml"),
        "pages: [{id: main, widgets: [{type: text, text: Hi, box: [60, 0, 20, 14]}]}]");
    assertThat(run(new ValidateCommand(), "--strict")).isOne();

    describe("width = 96; height = 32");
    assertThat(run(new ValidateCommand(), "--strict")).as("%s", output).isZero();
  }

  @Test
  void aFaultyDescriptionIsNamed() throws IOException {
    describe("width = 96");

    assertThat(run(new RenderCommand(), "--out", config.resolve("out.png"))).isOne();
    assertThat(output.toString())
        .contains("--config: pilotlight.ssd1322-main.cfg: height: is missing");
  }

  private int run(Subcommand command, Object... more) {
    Stream<Object> fixed = Stream.of(config.resolve("screen.yaml"), "--config", config);
    return new FakeInvocation(
            output, new Ssd1322Settings(), new Ssd1322Driver(), new TagTable(TimeSource.SYSTEM))
        .run(command, Stream.concat(fixed, Stream.of(more)).toArray());
  }

  private void describe(String lines) throws IOException {
    Files.writeString(
        config.resolve("pilotlight.ssd1322-main.cfg"),
        ("model = custom; name = ACME-1; init = CA 1F; transport = sim; " + lines)
            .replace("; ", "\n"));
  }
}
