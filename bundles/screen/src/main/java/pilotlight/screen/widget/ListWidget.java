package pilotlight.screen.widget;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pilotlight.api.graphics.Size;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.screen.document.BadValueException;
import pilotlight.screen.document.MappingReader;
import pilotlight.screen.document.Node;
import pilotlight.screen.model.Limits;
import pilotlight.screen.model.Template;
import pilotlight.screen.paint.Painter;
import pilotlight.screen.part.Indicator;
import pilotlight.screen.part.Keys;
import pilotlight.screen.part.ListPager;
import pilotlight.screen.part.Part;
import pilotlight.screen.part.Readout;
import pilotlight.screen.part.ViewContext;
import pilotlight.screen.syntax.Scope;
import pilotlight.screen.text.Align;
import pilotlight.screen.text.Family;
import pilotlight.screen.text.Label;

/** {@code list} of tags: a label and a value on each row. */
public record ListWidget(List<Item> items, String font, int size) implements Indicator {
  /** The heap that a row takes once it has been drawn. */
  static final long ROW_BYTES = 512;

  /** One row. */
  public record Item(Template label, String tag) {}

  /** Reads the keys. */
  public static ListWidget read(Keys keys) {
    List<Item> items = keys.fields().needList("items", node -> item(node, keys.scope()));
    return new ListWidget(items, keys.font("sans"), keys.size(Keys.TEXT_SIZE));
  }

  private static Item item(Node node, Scope scope) throws BadValueException {
    scope.count("widgets and list items", Limits.WIDGETS, node.place());
    if (node instanceof Node.Scalar) {
      String tag = scope.tag(node);
      return new Item(Template.of(tag), tag);
    }
    MappingReader fields = scope.fields(node, "a tag, or {label: Flow, tag: flow}");
    String tag = fields.need("tag", scope::tag).orElse("");
    Template label = fields.get("label", scope::template).orElse(Template.of(tag));
    fields.finish("an item");
    return new Item(label, tag);
  }

  @Override
  public long heapBytes(Size box) {
    return ROW_BYTES * items.size();
  }

  @Override
  public Part build(ViewContext context) {
    ListPager pager = new ListPager(context);
    List<Row> rows = items.stream().map(item -> new Row(item, context)).toList();
    return (painter, tags) -> {
      int share = painter.height() / rows.size();
      int least = size == Family.LARGEST ? Keys.TEXT_SIZE : size;
      int pitch = Math.max(least, size == Family.LARGEST ? share : Math.min(share, size * 8 / 5));
      ListPager.Window window = pager.show(painter, rows.size(), pitch);
      Painter all = window.painter();
      for (int i = window.first(); i < window.end(); i++) {
        int top = (i - window.first()) * pitch;
        Painter line = all.in(0, top, all.width(), Math.min(pitch, all.height()));
        rows.get(i).draw(line, context.family(font), Math.min(size, pitch), tags);
      }
    };
  }

  /** The value comes first, and the label gets the room that is left. */
  private static final class Row {
    private final Item item;
    private final ViewContext context;
    private @Nullable Readout readout;
    private @Nullable Label label;
    private int fittedTo;

    Row(Item item, ViewContext context) {
      this.item = item;
      this.context = context;
    }

    void draw(Painter line, Family family, int size, Readings tags) {
      if (readout == null || label == null || size != fittedTo) {
        fittedTo = size;
        readout = new Readout(context, size, "");
        label = new Label(size, false);
      }
      Reading reading = context.words().read(tags, item.tag());
      int taken = readout.draw(line, family, family, reading, Align.RIGHT);
      Painter left = line.in(0, 0, line.width() - taken - 3, line.height());
      left.weak(70).write(label.set(family, item.label().fill(tags), left.size()), Align.LEFT);
    }
  }
}
