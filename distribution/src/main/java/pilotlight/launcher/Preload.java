package pilotlight.launcher;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.text.Normalizer;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.slf4j.LoggerFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Loads the parts of the JDK that the first picture needs, while Felix starts on another core. */
final class Preload {
  private Preload() {}

  static void begin() {
    if (Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(Preload::load, "pilotlight-preload");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void load() {
    try {
      // Declarative Services reads its components from XML.
      SAXParserFactory.newInstance()
          .newSAXParser()
          .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
      Normalizer.normalize("\u00E9", Normalizer.Form.NFC);
      Graphics2D graphics = new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB).createGraphics();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.fill(new Ellipse2D.Float(0, 0, 3, 3));
      graphics.dispose();
    } catch (IOException | ParserConfigurationException | SAXException | LinkageError e) {
      LoggerFactory.getLogger(Preload.class).debug("Whoever needs this will report it.", e);
    }
  }
}
