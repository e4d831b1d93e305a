package pilotlight.screen.image;

import java.awt.image.Raster;
import pilotlight.api.graphics.Size;

/**
 * How a JPEG for print stores its four inks. The JDK would take what they leave of the paper for
 * linear light, and brighten it.
 */
enum Inks {
  /** The image is grey or RGB. */
  NONE,

  /** 255 is full ink. */
  CMYK,

  /** 0 is full ink, as in every file with Adobe's segment. */
  ADOBE_CMYK,

  /** As that, with the first three inks stored as luma and chroma, in which 255 is full ink. */
  ADOBE_YCCK;

  /** Converts the samples as they are in the file. A colour profile is not applied. */
  Bitmap toBitmap(Raster samples) {
    Size size = new Size(samples.getWidth(), samples.getHeight());
    int[] argb = new int[size.area()];
    int[] pixel = new int[4];
    for (int i = 0; i < argb.length; i++) {
      samples.getPixel(i % size.width(), i / size.width(), pixel);
      if (this == ADOBE_YCCK) {
        fromLumaAndChroma(pixel);
      }
      int paper = this == CMYK ? 255 - pixel[3] : pixel[3];
      argb[i] = 0xFF;
      for (int ink = 0; ink < 3; ink++) {
        int light = this == ADOBE_CMYK ? pixel[ink] : 255 - pixel[ink];
        argb[i] = (argb[i] << 8) | ((light * paper + 127) / 255);
      }
    }
    return new Bitmap(size, argb);
  }

  /** The factors are JFIF's. */
  private static void fromLumaAndChroma(int[] pixel) {
    int luma = pixel[0];
    int blue = pixel[1] - 128;
    int red = pixel[2] - 128;
    pixel[0] = sample(luma + 1.402 * red);
    pixel[1] = sample(luma - 0.344136 * blue - 0.714136 * red);
    pixel[2] = sample(luma + 1.772 * blue);
  }

  private static int sample(double value) {
    return (int) Math.max(0, Math.min(255, Math.round(value)));
  }
}
