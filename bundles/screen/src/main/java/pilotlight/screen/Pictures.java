package pilotlight.screen;

import pilotlight.api.RefusedException;
import pilotlight.api.display.Glass;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;

/** Image files and assets. Thread-safe. */
@SuppressWarnings("DoNotCallSuggester")
public final class Pictures {
  private Pictures() {}

  /**
   * Decodes a PNG, JPEG, GIF or BMP over black. One of exactly this size is kept pixel for pixel;
   * any other is fitted, centred, and dithered for a grey panel.
   */
  public static Frame decode(byte[] image, Size size, ColorDepth depth) throws RefusedException {
    throw new UnsupportedOperationException();
  }

  /** Encodes a frame as a PNG. */
  public static byte[] png(Frame frame) {
    throw new UnsupportedOperationException();
  }

  /** Returns a copy of a frame as a glass shows it: at its depth and in its colour. */
  public static Frame asSeen(Frame frame, Glass glass) {
    throw new UnsupportedOperationException();
  }

  /** Refuses a name that is not a plain file name of an image or a font. */
  public static void checkAssetName(String name) throws RefusedException {
    throw new UnsupportedOperationException();
  }

  /** Refuses a bad name, and content that is too large or not what the name says. */
  public static void checkAsset(String name, byte[] content) throws RefusedException {
    throw new UnsupportedOperationException();
  }
}
