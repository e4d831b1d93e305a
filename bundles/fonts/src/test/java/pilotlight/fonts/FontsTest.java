package pilotlight.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontsTest {
  @Test
  void theSameFileIsLoadedOnce() throws Exception {
    try (InputStream in =
        Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")) {
      assertThat(FontCache.load(in.readAllBytes())).singleElement().isSameAs(Typeface.SANS.font());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aCopyIsReadInPlaceButOnlyIfItIsTheSame(@TempDir Path folder) throws Exception {
    Path mono = Path.of("target/lib/fonts/DejaVuSansMono.ttf");
    byte[] bold = Files.readAllBytes(mono.resolveSibling("DejaVuSans-Bold.ttf"));
    Path copy = Files.copy(mono, folder.resolve("copy.ttf"));

    Font inPlace = FontCache.loadForGood(Files.readAllBytes(mono), copy);

    assertThat(
            inPlace
                .createGlyphVector(new FontRenderContext(null, false, false), "A")
                .getGlyphCode(0))
        .isPositive();
    try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
      assertThat(open.map(FontsTest::target)).contains(copy.toRealPath());
    }
    assertThat(FontCache.loadForGood(bold, copy).getFontName()).isEqualTo("DejaVu Sans Bold");
  }

  private static Path target(Path link) {
    try {
      return Files.readSymbolicLink(link);
    } catch (IOException closed) {
      return link;
    }
  }

  @Test
  void everyIconNameHasItsGlyph() {
    for (char initial = 'a'; initial <= 'z'; initial++) {
      assertThat(Icons.namesLike(String.valueOf(initial)))
          .isNotEmpty()
          .filteredOn(
              name -> !Typeface.ICONS.font().canDisplay(Icons.codePoint(name).orElseThrow()))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "pum", "7", "ßig", "no-such-icon"})
  void anythingElseIsNoIcon(String name) {
    assertThat(Icons.codePoint(name)).isEmpty();
  }
}
