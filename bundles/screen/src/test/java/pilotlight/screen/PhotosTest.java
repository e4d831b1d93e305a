package pilotlight.screen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pilotlight.api.RefusedException;
import pilotlight.api.graphics.Box;
import pilotlight.api.graphics.ColorDepth;
import pilotlight.api.graphics.Frame;
import pilotlight.api.graphics.Size;
import pilotlight.screen.model.Limits;

/** JPEGs as phones and print shops make them. */
class PhotosTest {
  private static final Size ROOM = new Size(32, 32);

  /** Returns a JPEG with one more segment, straight after its start. */
  private static byte[] with(byte[] jpeg, int marker, byte[] content) {
    return ByteBuffer.allocate(jpeg.length + 4 + content.length)
        .put(jpeg, 0, 2)
        .putShort((short) (0xFF00 | marker))
        .putShort((short) (2 + content.length))
        .put(content)
        .put(jpeg, 2, jpeg.length - 2)
        .array();
  }

  private static byte[] exif(int orientation, ByteOrder order) {
    ByteBuffer exif = ByteBuffer.allocate(44).order(order);
    exif.put(("Exif\0\0" + (order == ByteOrder.BIG_ENDIAN ? "MM" : "II")).getBytes(ISO_8859_1));
    exif.putShort((short) 42).putInt(8).putShort((short) 2);
    exif.putShort((short) 0x0100).putShort((short) 4).putInt(1).putInt(64);
    exif.putShort((short) 0x0112).putShort((short) 3).putInt(1).putShort((short) orientation);
    return exif.array();
  }

  /** A grey picture of 64x32, whose stored top left quarter is white. */
  private static byte[] photo() throws IOException {
    return PicturesTest.file(
        "jpeg", BufferedImage.TYPE_INT_RGB, 64, 32, (x, y) -> x < 32 && y < 16 ? -1 : 0x555555);
  }

  private static Sight seen(byte[] file) throws RefusedException {
    return new Sight(Pictures.decode(file, ROOM, ColorDepth.RGB_262K), ColorDepth.GREY_16);
  }

  /** EXIF says where the stored first row and first column are to appear. */
  @ParameterizedTest
  @CsvSource({
    "1, false, left, top",
    "2, false, right, top",
    "3, false, right, bottom",
    "4, false, left, bottom",
    "5, true, left, top",
    "6, true, right, top",
    "7, true, right, bottom",
    "8, true, left, bottom",
    "0, false, left, top",
    "9, false, left, top"
  })
  void aPhotoIsTurnedAsItWasHeld(int orientation, boolean upright, String side, String end)
      throws Exception {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      byte[] file = with(photo(), 0xE1, exif(orientation, order));

      assertThat(Pictures.size(file)).isEqualTo(upright ? new Size(32, 64) : new Size(64, 32));
      assertThat(seen(file).ink())
          .isEqualTo(upright ? new Box(8, 0, 16, 32) : new Box(0, 8, 32, 16));
      assertThat(seen(file).at(side.equals("left") ? 11 : 20, end.equals("top") ? 11 : 20))
          .isEqualTo(0xFFFFFF);
    }
  }

  @Test
  void aPhotoWithDamagedExifIsStillShown() throws Exception {
    byte[] photo = photo();
    byte[] whole = exif(1, ByteOrder.BIG_ENDIAN);
    for (int at = 0; at < whole.length; at++) {
      byte[] damaged = whole.clone();
      damaged[at] = (byte) 0xFF;
      assertThat(seen(with(photo, 0xE1, damaged))).isEqualTo(seen(photo));
      assertThat(seen(with(photo, 0xE1, Arrays.copyOf(whole, at)))).isEqualTo(seen(photo));
    }
  }

  /** Shows a file of the config folder, whose start is all that the heap gets. */
  private static Bench configured(Path folder, byte[] file) throws IOException {
    Bench bench = new Bench(ColorDepth.GREY_16);
    bench.assets.put("a.jpg", Arrays.copyOf(file, Math.min(file.length, Limits.ASSET_BYTES + 1)));
    bench.assetFiles.put("a.jpg", Files.write(folder.resolve("a.jpg"), file));
    return bench.show(Bench.document("{type: image, file: a.jpg, box: [0, 0, 60, 60]}"));
  }

  /** Returns a JPEG with two bytes of its frame's segment replaced. */
  private static byte[] withFrame(byte[] jpeg, int offset, int value) {
    int frame = new String(jpeg, ISO_8859_1).indexOf("\u00FF\u00C0");
    return ByteBuffer.wrap(jpeg).putShort(frame + offset, (short) value).array();
  }

  @Test
  void aPhonesPhotoIsShownFromTheConfigFolderOnly(@TempDir Path folder) throws Exception {
    WritableRaster grey = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 3000, 1500, 1, null);
    Arrays.fill(((DataBufferByte) grey.getDataBuffer()).getData(), (byte) 255);
    byte[] photo = with(jpeg(grey), 0xE1, exif(6, ByteOrder.BIG_ENDIAN));
    byte[] withFilm = Arrays.copyOf(photo, 5 << 20);
    ByteBuffer.wrap(withFilm).putShort(photo.length, (short) 0xFFDA);

    Bench bench = configured(folder, withFilm);

    assertThat(bench.reports).isEmpty();
    assertThat(bench.sight().ink()).isEqualTo(new Box(15, 0, 30, 60));
    assertThatThrownBy(() -> Pictures.checkAsset("a.jpg", photo))
        .hasMessageContainingAll("3000x1500", "Scale it down", "config folder");
  }

  @ParameterizedTest
  @CsvSource({"FFC2, 3000, 4194304 pixels", "FFC0, 8000, 52428800 pixels"})
  void aPhotoThatWouldTakeTooMuchIsRefusedThereToo(
      String frame, int side, String limit, @TempDir Path folder) throws Exception {
    byte[] file = withFrame(withFrame(photo(), 5, side), 7, side);
    Bench bench = configured(folder, withFrame(file, 0, Integer.parseInt(frame, 16)));
    assertThat(bench.reports).singleElement().asString().contains(limit, "Scale it down");
  }

  @Test
  void aJpegOfEndlessScansIsRefusedUndecoded() throws Exception {
    String photo = new String(photo(), ISO_8859_1);
    int scan = photo.indexOf("\u00FF\u00DA");
    String scans = photo.substring(scan, photo.length() - 2).repeat(64);
    byte[] file = (photo.substring(0, scan) + scans + photo.substring(scan)).getBytes(ISO_8859_1);
    assertThatThrownBy(() -> Pictures.size(file)).hasMessageContaining("65 scans");
  }

  /** The transform is that of Adobe's segment, or -1 for a file without it. */
  @ParameterizedTest
  @CsvSource({
    "-1,   0,   0,   0, 127, 808080",
    "-1,   0, 255, 255,   0, FF0000",
    " 0, 255, 255, 255, 128, 808080",
    " 0, 128, 128, 128, 255, 808080",
    " 0, 255, 128,   0, 255, FF8000",
    " 2,   0, 128, 128, 128, 808080",
    " 2, 179, 171,   0, 255, FF0000"
  })
  void fourInksGiveTheColourThatWasMeant(int transform, int a, int b, int c, int d, String rgb)
      throws Exception {
    WritableRaster samples = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, 4, null);
    for (int i = 0; i < 256; i++) {
      samples.setPixel(i % 16, i / 16, new int[] {a, b, c, d});
    }
    byte[] adobe = ("Adobe\0d\0\0\0\0" + (char) transform).getBytes(ISO_8859_1);
    byte[] file = transform < 0 ? jpeg(samples) : with(jpeg(samples), 0xEE, adobe);

    Frame frame = Pictures.decode(file, ROOM, ColorDepth.RGB_262K);

    for (int shift : new int[] {0, 8, 16}) {
      assertThat(frame.get(16, 16) >> shift & 0xFF)
          .isCloseTo(Integer.parseInt(rgb, 16) >> shift & 0xFF, within(3));
    }
  }

  private static byte[] jpeg(Raster samples) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(new IIOImage(samples, null, null));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }
}
