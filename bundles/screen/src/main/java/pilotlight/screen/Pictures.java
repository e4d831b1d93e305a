package pilotlight.screen;

import java.util.Optional;
import pilotlight.api.RefusedException;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.screen.image.ImageFile;
import pilotlight.screen.model.Limits;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Tones;
import pilotlight.screen.part.Fonts;
import pilotlight.screen.syntax.AssetNames;

/** Image files and assets. Thread-safe. */
public final class Pictures {
  private Pictures() {}

  /**
   * Decodes a PNG, JPEG, GIF or BMP over black. One of exactly this size is kept pixel for pixel;
   * any other is fitted, centred, and dithered for a grey panel.
   */
  public static Frame decode(byte[] image, Size size, ColorDepth depth) throws RefusedException {
    ImageFile.Decoded decoded = ImageFile.of(image).decode(size);
    boolean asItIs = depth.isColor() || decoded.original().equals(size);
    Frame frame = new Frame(size);
    (asItIs ? decoded.bitmap() : decoded.bitmap().dithered()).drawOn(Painter.on(frame, false));
    return frame;
  }

  /** Returns an image's size without decoding it, and refuses one that is too large. */
  public static Size size(byte[] image) throws RefusedException {
    return ImageFile.of(image).size();
  }

  /** Encodes a frame as a PNG. */
  public static byte[] png(Frame frame) {
    return ImageFile.png(frame);
  }

  /** Returns a copy of a frame as a glass shows it: at its depth and in its colour. */
  public static Frame asSeen(Frame frame, Glass glass) {
    Frame seen = frame.copy();
    int[] pixels = seen.pixels();
    for (int i = 0; i < pixels.length; i++) {
      int shown = glass.depth().quantize(pixels[i]);
      pixels[i] = glass.depth().isColor() ? shown : Tones.mix(0, glass.tint(), shown & 0xFF);
    }
    return seen;
  }

  /** Tells whether {@link #checkAssetName} lets a name pass. */
  public static boolean isAssetName(String name) {
    return AssetNames.fault(name).isEmpty();
  }

  /** Refuses a name that is not a plain file name of an image or a font. */
  public static void checkAssetName(String name) throws RefusedException {
    Optional<String> fault = AssetNames.fault(name);
    if (fault.isPresent()) {
      throw new RefusedException(fault.get());
    }
  }

  /** Refuses a bad name, and content that is too large or not what the name says. */
  public static void checkAsset(String name, byte[] content) throws RefusedException {
    checkAssetName(name);
    if (content.length > Limits.ASSET_BYTES) {
      throw new RefusedException(name + " is over " + (Limits.ASSET_BYTES >> 20) + " MiB.");
    }
    try {
      if (AssetNames.isFont(name)) {
        Fonts.load(name, asset -> Optional.of(content));
      } else {
        ImageFile.of(content).decode(new Size(16, 16));
      }
    } catch (RefusedException e) {
      throw new RefusedException(name + ": " + e.getMessage());
    }
  }
}
