package pilotlight.screen.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * What a JPEG's segments say and the JDK's reader does not heed.
 *
 * @param inks how the four channels are stored, if there are four
 * @param scans how often the decoder will go over all pixels
 * @param rowByRow whether it holds only a few rows at a time, and not the whole image
 */
record JpegHeader(Orientation orientation, Inks inks, int scans, boolean rowByRow) {
  /** What holds for any other format. */
  static final JpegHeader NONE = new JpegHeader(Orientation.UPRIGHT, Inks.NONE, 1, false);

  private static final int FIRST_FRAME = 0xC0;
  private static final int PROGRESSIVE_FRAME = 0xC2;
  private static final int FIRST_RESTART = 0xD0;
  private static final int END_OF_IMAGE = 0xD9;
  private static final int START_OF_SCAN = 0xDA;
  private static final int EXIF = 0xE1;
  private static final int ADOBE = 0xEE;
  private static final int ORIENTATION_TAG = 0x0112;

  /** Reads what it can. A damaged segment is left to the decoder, or does no harm. */
  static JpegHeader of(byte[] file) {
    Orientation orientation = Orientation.UPRIGHT;
    Inks inks = Inks.CMYK;
    int channels = 0;
    int scans = 0;
    boolean rowByRow = true;
    int at = 2;
    while (at + 4 <= file.length) {
      int marker = file[at] == (byte) 0xFF ? Byte.toUnsignedInt(file[at + 1]) : 0;
      if (marker == END_OF_IMAGE && scans > 0) {
        // Phones append further images, and films.
        break;
      }
      if (!startsSegment(marker)) {
        at++;
        continue;
      }
      int end = Math.min(file.length, at + 2 + ByteBuffer.wrap(file).getChar(at + 2));
      ByteBuffer segment = ByteBuffer.wrap(file).slice(at + 4, Math.max(0, end - at - 4));
      if (marker == EXIF && startsWith(segment, "Exif\0\0")) {
        orientation = orientation(segment.slice(6, segment.limit() - 6));
      } else if (marker == ADOBE && startsWith(segment, "Adobe") && segment.limit() >= 12) {
        inks = segment.get(11) == 2 ? Inks.ADOBE_YCCK : Inks.ADOBE_CMYK;
      } else if (marker <= PROGRESSIVE_FRAME && segment.limit() >= 6) {
        channels = segment.get(5);
        rowByRow &= marker != PROGRESSIVE_FRAME;
      } else if (marker == START_OF_SCAN) {
        scans++;
        rowByRow &= segment.hasRemaining() && segment.get(0) == channels;
      }
      at = end;
    }
    return new JpegHeader(
        orientation, channels == 4 ? inks : Inks.NONE, scans, rowByRow && scans == 1);
  }

  /** Coded pixels, fill bytes and markers without a length do not. */
  private static boolean startsSegment(int marker) {
    return marker >= FIRST_FRAME
        && marker != 0xFF
        && (marker < FIRST_RESTART || marker > END_OF_IMAGE);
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
