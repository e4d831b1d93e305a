package pilotlight.screen.widget;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.TagDefinition;
import pilotlight.foundation.tag.Notation;
import pilotlight.foundation.tag.TagRules;
import pilotlight.screen.model.Template;
import pilotlight.screen.model.Words;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.ListPager;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Label;

/** {@code list} of a tag's {@code flags}: the word of one set bit on each row. */
public record FlagListWidget(String tag, SortedMap<Integer, String> words, String font, int size)
    implements Indicator {

  /** Reads the keys. */
  public static FlagListWidget read(Keys keys) {
    String name = keys.tag();
    TagDefinition tag = keys.scope().definition(name);
    SortedMap<Integer, String> words = new TreeMap<>();
    if (TagRules.of(tag).notation() instanceof Notation.Flags flags) {
      words = flags.words();
    } else if (keys.scope().tags().known().contains(name)) {
      keys.fields().fault("tag", "a list needs the key \"items\", or a tag that has flags.");
    }
    return new FlagListWidget(
        name, words, keys.font("sans"), Math.min(32, keys.size(Keys.TEXT_SIZE)));
  }

  @Override
  public long heapBytes(Size box) {
    return ListWidget.ROW_BYTES * words.size();
  }

  @Override
  public Part build(ViewContext context) {
    ListPager pager = new ListPager(context);
    Label label = new Label(size, false);
    return (painter, tags) -> {
      List<String> rows = rows(tags.read(tag), context.words());
      int pitch = Math.min(size + 1, painter.height());
      ListPager.Window window = pager.show(painter, rows.size(), Math.max(1, pitch));
      Painter all = window.painter();
      for (int i = window.first(); i < window.end(); i++) {
        Painter line = all.in(0, (i - window.first()) * pitch, all.width(), pitch);
        line.write(label.set(context.family(font), rows.get(i), line.size()), Align.LEFT);
      }
    };
  }

  /** With no word to show, the one row is the tag as any text shows it, quality and all. */
  private List<String> rows(Reading reading, Words language) {
    BigInteger bits = reading.number().map(BigDecimal::toBigInteger).orElse(BigInteger.ZERO);
    List<String> set =
        words.entrySet().stream()
            .filter(word -> bits.testBit(word.getKey()))
            .map(Map.Entry::getValue)
            .map(word -> reading.quality() == Quality.GOOD ? word : Template.stale(word))
            .toList();
    return set.isEmpty() ? List.of(language.shown(reading)) : set;
  }
}
