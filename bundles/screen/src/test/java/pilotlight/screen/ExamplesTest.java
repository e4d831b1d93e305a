package pilotlight.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Rotation;
import pilotlight.api.graphics.Size;
import pilotlight.screen.model.Resources;
import pilotlight.screen.model.Screen;

class ExamplesTest {
  @ParameterizedTest
  @MethodSource("pilotlight.screen.ShippedScreens#examples")
  void anExampleFitsEveryGlassHoweverItIsTurned(Path file) throws RefusedException {
    Screen screen = Screens.read(ShippedScreens.bytes(file), "gw7");
    Resources assets =
        name -> Optional.of(ShippedScreens.bytes(file.resolveSibling("assets").resolve(name)));
    for (Size glass : List.of(new Size(256, 64), new Size(128, 64), new Size(128, 96))) {
      for (Rotation rotation : List.of(Rotation.R0, Rotation.R90)) {
        Size area = Preview.area(rotation.pictureSize(glass), Preview.DEFAULT_SHIFT);
        assertThat(screen.warnings(area, assets)).as("on %s", area).isEmpty();
      }
    }
  }
}
