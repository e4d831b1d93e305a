package pilotlight.screen.widget;

import io.nayuki.qrcodegen.DataTooLongException;
import io.nayuki.qrcodegen.QrCode;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Readings;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Template;
import pilotlight.screen.paint.Marks;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.paint.Shapes;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.QualityTracker;
import pilotlight.screen.part.ViewContext;

/** {@code qr}: a QR code, dark on light as scanners expect. */
public record QrWidget(Template text) implements Indicator {
  /** The light margin, in modules: the standard's four where there is room, and at least one. */
  private static final int FULL_MARGIN = 4;

  private static final int LARGEST_CODE_BYTES = 177 * 177 / 8;

  /** Reads the keys. */
  public static QrWidget read(Keys keys) {
    keys.scope().count("QR codes", Limits.IMAGES, keys.fields().place());
    return new QrWidget(keys.fields().need("text", keys.scope()::template).orElse(Template.of("")));
  }

  @Override
  public int width(int height) {
    return height;
  }

  @Override
  public boolean isDecoration() {
    return true;
  }

  @Override
  public long heapBytes(Size box) {
    return 2L * text.longest() + LARGEST_CODE_BYTES;
  }

  @Override
  public Part build(ViewContext context) {
    return new Part() {
      private String encoded = "";
      private @Nullable QrCode code;

      @Override
      public void draw(Painter painter, Readings tags) {
        QualityTracker tracker = new QualityTracker(tags);
        String content = text.fillPlain(tracker);
        Painter square = Shapes.square(painter);
        // A scanner sees no marks, so a code with a tag that is not good is not drawn at all.
        if (tracker.worst() != Quality.GOOD) {
          Marks.quality(square, tracker.worst());
          return;
        }
        if (!content.equals(encoded)) {
          code = encode(content);
          encoded = content;
        }
        if (code == null || !text.fillsWhole(tags) || code.size + 2 > square.width()) {
          context.warn("is too small for its code. Shorten the text, or make the box larger.");
          Marks.fault(square);
        } else {
          drawCode(square, code);
        }
      }
    };
  }

  private static @Nullable QrCode encode(String content) {
    try {
      return QrCode.encodeText(content, QrCode.Ecc.LOW);
    } catch (DataTooLongException e) {
      return null;
    }
  }

  private static void drawCode(Painter square, QrCode code) {
    int module = square.width() / (code.size + 2);
    int side = Math.min(square.width(), module * (code.size + 2 * FULL_MARGIN));
    int edge = (square.width() - side) / 2;
    square.fill(edge, edge, side, side);
    int start = (square.width() - module * code.size) / 2;
    Painter dark = square.inverse();
    for (int y = 0; y < code.size; y++) {
      for (int x = 0; x < code.size; x++) {
        if (code.getModule(x, y)) {
          dark.fill(start + x * module, start + y * module, module, module);
        }
      }
    }
  }
}
