package pilotlight.screen.widget;

import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.tag.Readings;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.image.Bitmap;
import pilotlight.screen.image.ImageFile;
import pilotlight.screen.model.Limits;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Blueprint;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.Stage;

/** {@code image}: an asset, fitted to its box. */
public record ImageWidget(String file, boolean dither) implements Blueprint {
  /** Reads the keys. */
  public static ImageWidget read(Keys keys) {
    keys.scope().count("image widgets", Limits.IMAGES, keys.fields().place());
    return new ImageWidget(
        keys.fields().need("file", keys.scope()::image).orElse(""),
        keys.fields().get("dither", Parsers::flag).orElse(true));
  }

  @Override
  public boolean isScenery() {
    return true;
  }

  @Override
  public Part build(Stage stage) {
    return new Part() {
      private @Nullable Bitmap bitmap;

      @Override
      public void draw(Painter painter, Readings tags) throws RefusedException {
        if (bitmap == null) {
          Bitmap fitted =
              ImageFile.decode(stage.resources().requireAsset(file), painter.size()).bitmap();
          bitmap = dither && painter.isGrey() ? fitted.dithered() : fitted;
        }
        bitmap.drawOn(painter);
      }

      @Override
      public void refresh() {
        bitmap = null;
      }
    };
  }
}
