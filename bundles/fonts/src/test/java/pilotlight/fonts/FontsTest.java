package pilotlight.fonts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FontsTest {
  @Test
  void theSameFileIsLoadedOnce() throws Exception {
    try (InputStream in =
        Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf")) {
      assertThat(FontShelf.load(in.readAllBytes())).isSameAs(Typeface.SANS.font());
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
