package pilotlight.screen;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.screen.model.Limits;

/** Fonts as people have them. */
class FontAssetsTest {
  private static final String BDF = FontFiles.bdf("ISO10646", "1", 'H');

  private final Bench bench = new Bench(ColorDepth.GREY_16);

  private Sight show(String font, String text, int size) {
    String widget = "{type: text, font: '%s', text: '%s', size: %d}".formatted(font, text, size);
    return bench.show(Bench.document(widget)).sight();
  }

  private List<String> pixels(String font, byte[] file, String text, int size) {
    bench.assets.put(font, file);
    Sight sight = show(font, text, size);
    assertThat(bench.reports).isEmpty();
    Box ink = sight.ink();
    return IntStream.range(ink.y(), ink.bottom())
        .mapToObj(
            y ->
                IntStream.range(ink.x(), ink.right())
                    .mapToObj(x -> sight.at(x, y) == 0xFFFFFF ? "#" : ".")
                    .collect(Collectors.joining()))
        .toList();
  }

  @Test
  void aBdfFontIsShownPixelForPixelHoweverItsLinesEnd() {
    List<String> twice = FontFiles.SHAPE.stream().map(row -> row + ".." + row).toList();
    for (String file : List.of(BDF, "\uFEFF" + BDF.replace("\n", " \r\n\r\n").strip())) {
      assertThat(pixels("Own.BDF", file.getBytes(UTF_8), "HH", 10)).isEqualTo(twice);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x0E, 0x10E, 0x102, 0x0A, 0x06, 0x15, 0x19, 0x122, 0x26, 0x2A, 0x2E})
  void aPcfFontIsShownInAnyLayoutAndGzipped(int format) throws IOException {
    byte[] file = FontFiles.pcf(format);
    assertThat(pixels("own.pcf", file, "H", 10)).isEqualTo(FontFiles.SHAPE);
    assertThat(pixels("own.pcf.gz", FontFiles.gzip(file), "H", 10)).isEqualTo(FontFiles.SHAPE);
  }

  @ParameterizedTest
  @CsvSource({"8, 1", "15, 1", "16, 2", "31, 3"})
  void aBitmapFontGrowsInWholeSteps(int size, int scale) {
    assertThat(pixels("own.bdf", BDF.getBytes(UTF_8), "H", size))
        .hasSize(4 * scale)
        .endsWith("#".repeat(scale) + ".".repeat(9 * scale));
  }

  @ParameterizedTest
  @CsvSource({
    "ISO10646, 1, 27893, 泵",
    "ISO8859, 2, 179, ł",
    "KOI8, R, 214, ж",
    "microsoft, cp1251, 230, ж",
    "JISX0208.1983, 0, 9250, あ",
    "FontSpecific, 0, 233, é"
  })
  void codesAreThoseOfTheFontsCharacterSet(String registry, String set, int code, String text) {
    byte[] file = FontFiles.bdf(registry, set, code).getBytes(UTF_8);
    assertThat(pixels("own.bdf", file, text, 10)).isEqualTo(FontFiles.SHAPE);
  }

  @Test
  void whatABitmapFontLacksComesFromSans() {
    bench.assets.put("own.bdf", BDF.getBytes(UTF_8));
    assertThat(show("own.bdf", "H 42", 10).reads("42")).isTrue();
  }

  @Test
  void aBitmapFontThatIsTooHighForItsBoxIsWarnedOf() {
    String tall = BDF.replace("ASCENT 6", "ASCENT 14").replace("BBX 10 5 1 -1", "BBX 10 5 1 12");
    bench.assets.put("own.bdf", tall.replace("ENCODING 72", "ENCODING 65").getBytes(UTF_8));
    show("own.bdf", "A", 10);
    assertThat(bench.screen.warnings(Bench.AREA, bench))
        .singleElement()
        .asString()
        .contains("size: 16");
    show("own.bdf", "A", 16);
    assertThat(bench.screen.warnings(Bench.AREA, bench)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          STARTFONT 2.1 | <html>           | this is no BDF or PCF font
          ENDFONT       | ''               | cut short
          B000          | B0G0             | line 22 of the BDF font: expected a row of 4 hex digits, not "B0G0"
          8000          | ''               | line 24 of the BDF font: expected a row
          BBX 10 5 1 -1 | BBX 10 4 1 -1    | line 23 of the BDF font: expected ENDCHAR after 4 rows
          BBX 10 5 1 -1 | BBX 10 5         | line 17 of the BDF font: expected BBX and 4 numbers
          BBX 10 5 1 -1 | ''               | has no BBX
          BBX 10 5      | BBX 99999 99999  | out of all proportion
          ASCENT 6      | ASCENT 999       | 1001 pixels high
          ENCODING 72   | ENCODING -1      | no glyphs
          ISO10646      | IBM              | character set "ibm-1" is not known
          CHARS 1       | BITS_PER_PIXEL 4 | grey levels
          """)
  void aDamagedBdfFontIsRefusedWithItsFault(String sound, String damaged, String message) {
    byte[] file = BDF.replace(sound, damaged).getBytes(UTF_8);
    assertThatThrownBy(() -> Pictures.checkAsset("own.bdf", file)).hasMessageContaining(message);
  }

  @Test
  void aCutBitmapFontIsRefusedAndADamagedOneNeverDoesWorse() throws IOException {
    byte[] pcf = FontFiles.pcf(0x0E);
    for (byte[] whole : List.of(BDF.getBytes(UTF_8), pcf, FontFiles.gzip(pcf))) {
      assertThatThrownBy(() -> Pictures.checkAsset("a.pcf", Arrays.copyOf(whole, whole.length / 2)))
          .hasMessage("a.pcf: the font file is cut short.");
      for (int at = 0; at < whole.length; at++) {
        for (byte value : new byte[] {0, '9', 0x7F, (byte) 0xFF}) {
          byte[] damaged = whole.clone();
          damaged[at] = value;
          bench.assets.put("a.pcf", damaged);
          try {
            Pictures.checkAsset("a.pcf", damaged);
            assertThat(Typesetter.of("a.pcf", bench).width("Hi")).isPositive();
          } catch (RefusedException e) {
            assertThat(e.getMessage()).contains("font");
          }
        }
      }
    }
  }

  @Test
  void aSmallFileCannotAskForEndlessReading() throws IOException {
    byte[] zipped = FontFiles.gzip(BDF.getBytes(UTF_8));
    assertThatThrownBy(() -> Pictures.checkAsset("a.bdf", zipped)).hasMessageContaining("Unpack");

    byte[] pcf = FontFiles.pcfWithCodesBeyondUnicode(256 * 1024);
    assertThatThrownBy(() -> Pictures.checkAsset("a.pcf", pcf)).hasMessageContaining("over 4 MiB");
  }

  @Test
  void aCollectionCannotAskForMoreFontsOrTablesThanTheHeapHolds() throws IOException {
    byte[] font = FontFiles.dejaVu("DejaVuSansMono");
    ByteBuffer file = ByteBuffer.wrap(FontFiles.collection(font, font));

    file.putInt(8, 900_000);
    assertThatThrownBy(() -> Pictures.checkAsset("a.ttf", file.array()))
        .hasMessageContaining("900000 fonts; the limit is 64");

    file.putInt(8, 2).putShort(file.getInt(16) + 4, (short) 129);
    assertThatThrownBy(() -> Pictures.checkAsset("a.ttc", file.array()))
        .hasMessageContaining("damaged");
  }

  @Test
  void aLargeFontIsReadFromTheConfigFolderAndNeverLoaded(@TempDir Path folder) throws IOException {
    Path large = Files.write(folder.resolve("big.ttf"), FontFiles.dejaVu("DejaVuSansMono"));
    try (RandomAccessFile file = new RandomAccessFile(large.toFile(), "rw")) {
      file.setLength(100 << 20);
    }
    bench.assetFiles.put("big.ttf", large);

    assertThat(show("big.ttf", "Willi", 14)).isEqualTo(show("mono", "Willi", 14));
    assertThat(bench.reports).isEmpty();
  }

  @Test
  void aLargeBdfFontIsReadFromTheConfigFolder(@TempDir Path folder) throws IOException {
    String comments = ("COMMENT " + "-".repeat(4096) + "\n").repeat(1024);
    bench.assetFiles.put("big.bdf", Files.writeString(folder.resolve("big.bdf"), comments + BDF));
    assertThat(pixels("big.bdf", new byte[0], "H", 10)).isEqualTo(FontFiles.SHAPE);
  }

  @Test
  void aLargeFontFromElsewhereIsNotCalledDamaged() {
    bench.assets.put("big.ttf", new byte[Limits.ASSET_BYTES + 1]);
    show("big.ttf", "Willi", 14);
    assertThat(bench.reports).singleElement().asString().contains("over 4 MiB", "config folder");
  }

  @Test
  void aCollectionGivesItsFirstFontOrTheOneThatIsNumbered() throws IOException {
    bench.assets.put(
        "Two.ttc",
        FontFiles.collection(
            FontFiles.dejaVu("DejaVuSansMono"), FontFiles.dejaVu("DejaVuSans-Bold")));

    assertThat(show("Two.ttc", "Willi", 14)).isEqualTo(show("mono", "Willi", 14));
    assertThat(show("Two.ttc#1", "Willi", 14)).isEqualTo(show("bold", "Willi", 14));
    assertThat(bench.reports).isEmpty();

    show("Two.ttc#2", "Willi", 14);
    assertThat(bench.screen.assets()).containsExactly("Two.ttc");
    assertThat(bench.reports)
        .singleElement()
        .asString()
        .contains("no font #2", "#1 \"DejaVu Sans Bold\"");
  }
}
