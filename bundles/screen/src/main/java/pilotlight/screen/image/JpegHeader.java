package pilotlight.screen.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * What a JPEG's segments say and the JDK's reader does not heed.
 *
 * @param inks how the four channels are stored, if there are four
 */
record JpegHeader(Orientation orientation, Inks inks) {
  /** What holds for any other format. */
  static final JpegHeader NONE = new JpegHeader(Orientation.UPRIGHT, Inks.NONE);

  private static final int EXIF = 0xE1;
  private static final int ADOBE = 0xEE;
  private static final int START_OF_SCAN = 0xDA;
  private static final int ORIENTATION_TAG = 0x0112;

  /** Reads what it can. A damaged segment is left to the decoder, or does no harm. */
  static JpegHeader of(byte[] file) {
    Orientation orientation = Orientation.UPRIGHT;
    Inks inks = Inks.CMYK;
    int channels = 0;
    int at = 2;
    while (at + 4 <= file.length
        && file[at] == (byte) 0xFF
        && file[at + 1] != (byte) START_OF_SCAN) {
      int marker = Byte.toUnsignedInt(file[at + 1]);
      if (marker == 0xFF) {
        // A fill byte.
        at++;
        continue;
      }
      int end = Math.min(file.length, at + 2 + ByteBuffer.wrap(file).getChar(at + 2));
      ByteBuffer segment = ByteBuffer.wrap(file).slice(at + 4, Math.max(0, end - at - 4));
      if (marker == EXIF && startsWith(segment, "Exif\0\0")) {
        orientation = orientation(segment.slice(6, segment.limit() - 6));
      } else if (marker == ADOBE && startsWith(segment, "Adobe") && segment.limit() >= 12) {
        inks = segment.get(11) == 2 ? Inks.ADOBE_YCCK : Inks.ADOBE_CMYK;
      } else if (marker >= 0xC0 && marker <= 0xC2 && segment.limit() >= 6) {
        // The frame: baseline, extended or progressive.
        channels = segment.get(5);
      }
      at = end;
    }
    return new JpegHeader(orientation, channels == 4 ? inks : Inks.NONE);
  }

  private static boolean startsWith(ByteBuffer segment, String name) {
    return segment.limit() >= name.length()
        && segment.slice(0, name.length()).equals(ByteBuffer.wrap(name.getBytes(ISO_8859_1)));
  }

  /** EXIF is a TIFF file, whose first directory has entries of 12 bytes. */
  private static Orientation orientation(ByteBuffer tiff) {
    try {
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < tiff.getChar(directory); i++) {
        int entry = directory + 2 + 12 * i;
        if (tiff.getChar(entry) == ORIENTATION_TAG) {
          return Orientation.ofExif(tiff.getChar(entry + 8));
        }
      }
      return Orientation.UPRIGHT;
    } catch (IndexOutOfBoundsException damaged) {
      return Orientation.UPRIGHT;
    }
  }
}
