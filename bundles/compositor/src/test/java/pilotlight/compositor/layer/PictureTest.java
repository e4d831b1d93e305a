package pilotlight.compositor.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;

class PictureTest {
  private static final Size SIZE = new Size(2, 1);

  private record Dot(Box box, boolean fails) implements Layer {
    @Override
    public void draw(Frame picture) {
      Paint.fill(picture, box, 1);
      if (fails) {
        throw new IllegalStateException();
      }
    }
  }

  @Test
  void nothingIsKeptOfADrawingThatBrokeOff() {
    Picture picture = new Picture();
    List<Layer> left = List.of(new Dot(new Box(0, 0, 1, 1), false));
    List<Layer> failing = List.of(new Dot(new Box(1, 0, 1, 1), true));
    picture.show(left, SIZE);
    assertThat(picture.show(left, SIZE)).isEmpty();

    assertThatIllegalStateException().isThrownBy(() -> picture.show(failing, SIZE));

    assertThat(picture.show(left, SIZE).orElseThrow().picture().pixels()).containsExactly(1, 0);
  }
}
