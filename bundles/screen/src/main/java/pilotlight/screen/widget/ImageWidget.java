package pilotlight.screen.widget;

import org.jspecify.annotations.Nullable;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Readings;
import pilotlight.foundation.memory.Workspace;
import pilotlight.screen.document.Parsers;
import pilotlight.screen.image.Bitmap;
import pilotlight.screen.image.ImageFile;
import pilotlight.screen.model.Limits;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;

/** {@code image}: an asset, fitted to its box. */
public record ImageWidget(String file, boolean dither) implements Indicator {

  private static final int QUICKLY_DECODED = 256 * 256;

  /** Reads the keys. */
  public static ImageWidget read(Keys keys) {
    keys.scope().count("image widgets", Limits.IMAGES, keys.fields().place());
    return new ImageWidget(
        keys.fields().need("file", keys.scope()::image).orElse(""),
        keys.fields().get("dither", Parsers::flag).orElse(true));
  }

  @Override
  public boolean isDecoration() {
    return true;
  }

  @Override
  public long heapBytes(Size box) {
    return (long) Integer.BYTES * box.area();
  }

  @Override
  public Part build(ViewContext context) {
    return new Picture(context);
  }

  private final class Picture implements Part {
    private final ViewContext context;
    private @Nullable Bitmap bitmap;
    private long fingerprint;
    private boolean current;

    Picture(ViewContext context) {
      this.context = context;
    }

    @Override
    public void draw(Painter painter, Readings tags) throws RefusedException {
      if (!current && context.mayLoad()) {
        load(painter);
      }
      if (bitmap != null) {
        bitmap.drawOn(painter);
      }
    }

    /**
     * All pages are drawn at once for their warnings, so of a large image only the header is
     * checked.
     */
    @Override
    public void drawForWarnings(Painter painter, Readings tags) throws RefusedException {
      Size size = Workspace.run(() -> ImageFile.ofAsset(file, context.resources()).size());
      if (size.area() <= QUICKLY_DECODED) {
        load(painter);
      }
    }

    @Override
    public void refresh() {
      current = false;
    }

    /** The file is read in the workspace too, so that those who wait hold no megabytes. */
    private void load(Painter painter) throws RefusedException {
      bitmap = Workspace.run(() -> decoded(ImageFile.ofAsset(file, context.resources()), painter));
      current = true;
    }

    private Bitmap decoded(ImageFile image, Painter painter) throws RefusedException {
      long found = image.fingerprint();
      if (bitmap != null && found == fingerprint) {
        return bitmap;
      }
      Bitmap fitted = image.decode(painter.size()).bitmap();
      fingerprint = found;
      return dither && painter.isGrey() ? fitted.dithered() : fitted;
    }
  }
}
