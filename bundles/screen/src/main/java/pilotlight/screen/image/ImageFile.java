package pilotlight.screen.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.foundation.memory.Workspace;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Resources;

/** A PNG, JPEG, GIF or BMP, decoded in little memory and time whatever it claims. Thread-safe. */
public final class ImageFile {
  private static final int LONGEST_SIDE = 8192;

  /** How many source pixels each way are kept for one on the panel; the rest are skipped. */
  private static final int OVERSAMPLING = 3;

  private static final int MOST_DECODED = 512 * 512;

  /** A progressive JPEG has about ten, and each takes as long as a whole image. */
  private static final int MOST_SCANS = 64;

  /**
   * An image that is ready to draw.
   *
   * @param original the size in the file, as it is viewed
   */
  public record Decoded(Size original, Bitmap bitmap) {}

  /** The whole file, or the start of one that is larger than an asset may be. */
  private final byte[] content;

  /** Where it lies, if that is the config folder. */
  private final Optional<File> place;

  private ImageFile(byte[] content, Optional<File> place) {
    this.content = content;
    this.place = place;
  }

  @FunctionalInterface
  private interface Job<T> {
    T run(ImageReader reader, JpegHeader header, Size stored) throws IOException;
  }

  /** Takes a file that was sent. */
  public static ImageFile of(byte[] content) {
    return new ImageFile(content, Optional.empty());
  }

  /** Reads an asset. One in the config folder may be a photo of many megapixels. */
  public static ImageFile ofAsset(String name, Resources resources) throws RefusedException {
    return new ImageFile(resources.requireAsset(name), resources.assetFile(name).map(Path::toFile));
  }

  /** Returns a number that changes when the file does. */
  public long fingerprint() {
    CRC32 crc = new CRC32();
    crc.update(content);
    return (length() << Integer.SIZE) | crc.getValue();
  }

  /** Returns the size that the file's header gives, as the image is viewed. */
  public Size size() throws RefusedException {
    return open((reader, header, stored) -> header.orientation().turn(stored));
  }

  /** Decodes the image to the largest size that fits the room. One at a time, to bound the heap. */
  public Decoded decode(Size room) throws RefusedException {
    return Workspace.run(
        () -> open((reader, header, stored) -> read(reader, header, stored, room)));
  }

  private <T> T open(Job<T> job) throws RefusedException {
    String format = format(content);
    JpegHeader header = format.equals("JPEG") ? JpegHeader.of(content) : JpegHeader.NONE;
    boolean photo = place.isPresent() && header.rowByRow();
    int mostBytes = photo ? Limits.LARGE_ASSET_BYTES : Limits.ASSET_BYTES;
    if (length() > mostBytes) {
      throw tooLarge("over " + (mostBytes >> 20) + " MiB", photo);
    }
    if (header.scans() > MOST_SCANS) {
      throw new RefusedException(
          "the JPEG has %d scans; the limit is %d. Save it as a baseline JPEG."
              .formatted(header.scans(), MOST_SCANS));
    }
    ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
    try (ImageInputStream in =
        photo ? new FileImageInputStream(place.orElseThrow()) : new ArrayInput(content)) {
      reader.setInput(in, true, true);
      return job.run(reader, header, checkedSize(reader, photo));
    } catch (IOException | RuntimeException e) {
      throw new RefusedException(
          "the " + format + " image cannot be read: " + Quote.printable(Causes.of(e)) + ".");
    } finally {
      reader.dispose();
    }
  }

  private long length() {
    return Math.max(content.length, place.map(File::length).orElse(0L));
  }

  /** Encodes a frame as a PNG. */
  public static byte[] png(Frame frame) {
    int width = frame.size().width();
    int height = frame.size().height();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, frame.pixels());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String format(byte[] file) throws RefusedException {
    String head = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
    if (head.equals("\u0089PNG")) {
      return "PNG";
    }
    if (head.startsWith("\u00FF\u00D8")) {
      return "JPEG";
    }
    if (head.equals("GIF8")) {
      return "GIF";
    }
    if (head.startsWith("BM") && !wrapsAnotherImage(file)) {
      return "BMP";
    }
    throw new RefusedException("this is no PNG, JPEG, GIF or plain BMP image.");
  }

  /** A BMP may hold a JPEG or PNG, whose size its own header need not tell. */
  private static boolean wrapsAnotherImage(byte[] bmp) {
    ByteBuffer header = ByteBuffer.wrap(bmp).order(ByteOrder.LITTLE_ENDIAN);
    return bmp.length >= 34 && header.getInt(14) >= 40 && (header.getInt(30) & ~1) == 4;
  }

  private static Size checkedSize(ImageReader reader, boolean photo)
      throws IOException, RefusedException {
    Size size = new Size(reader.getWidth(0), reader.getHeight(0));
    int mostPixels = photo ? Limits.PHOTO_PIXELS : Limits.IMAGE_PIXELS;
    if (Math.min(size.width(), size.height()) < 1
        || Math.max(size.width(), size.height()) > LONGEST_SIDE
        || size.area() > mostPixels) {
      throw tooLarge(
          "%s; the limit is %d pixels in all and %d a side"
              .formatted(size, mostPixels, LONGEST_SIDE),
          photo);
    }
    return size;
  }

  private static RefusedException tooLarge(String how, boolean photo) {
    String otherwise =
        photo ? "" : " Only a JPEG in the config folder that is not progressive may be larger.";
    return new RefusedException("the image is " + how + ". Scale it down." + otherwise);
  }

  private static Decoded read(ImageReader reader, JpegHeader header, Size size, Size room)
      throws IOException {
    Orientation orientation = header.orientation();
    Size target = Bitmap.fitted(size, orientation.turn(room));
    int skip =
        size.area() <= MOST_DECODED ? 1 : Math.max(1, size.width() / target.width() / OVERSAMPLING);
    while (size.area() / skip / skip > MOST_DECODED) {
      skip++;
    }
    ImageReadParam parameters = reader.getDefaultReadParam();
    parameters.setSourceSubsampling(skip, skip, 0, 0);
    // The JPEG reader fills in what a cut file lacks, and only warns.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    Bitmap stored =
        header.inks() == Inks.NONE
            ? bitmap(reader.read(0, parameters))
            : header.inks().toBitmap(reader.readRaster(0, parameters));
    if (warnings.stream().anyMatch(warning -> warning.contains("Truncated"))) {
      throw new IOException("the file is cut short");
    }
    return new Decoded(orientation.turn(size), orientation.turn(stored.scaledTo(target)));
  }

  private static Bitmap bitmap(BufferedImage image) {
    Size size = new Size(image.getWidth(), image.getHeight());
    ColorModel model = image.getColorModel();
    if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
      return new Bitmap(
          size, image.getRGB(0, 0, size.width(), size.height(), null, 0, size.width()));
    }
    // Java takes a grey file's samples for linear light, and would brighten them.
    Raster raster = image.getRaster();
    int full = (1 << model.getComponentSize(0)) - 1;
    int[] argb = new int[size.area()];
    for (int i = 0; i < argb.length; i++) {
      int x = i % size.width();
      int y = i / size.width();
      int alpha = model.hasAlpha() ? raster.getSample(x, y, 1) * 255 / full : 255;
      argb[i] = (alpha << 24) | (raster.getSample(x, y, 0) * 255 / full * 0x010101);
    }
    return new Bitmap(size, argb);
  }
}
