package pilotlight.cli.screen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pilotlight.api.RefusedException;
import pilotlight.api.TimeSource;
import pilotlight.api.tag.Quality;
import pilotlight.api.tag.Reading;
import pilotlight.api.tag.Readings;
import pilotlight.api.tag.TagDefinition;
import pilotlight.api.tag.Tags;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.screen.model.Screen;
import pilotlight.tags.system.Host;
import pilotlight.tags.system.SystemTags;
import pilotlight.tags.table.TagTable;

/** The tag values of a picture: those on the command line, and this machine's built-in ones. */
final class TrialTags {
  private final Map<String, TagDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, List<Reading>> given = new LinkedHashMap<>();
  private final Readings machine;

  TrialTags(Screen screen) {
    screen.tags().forEach(tag -> definitions.put(tag.name(), tag));
    TagTable table = new TagTable(TimeSource.SYSTEM);
    Host host = new Host(Path.of("/"), Path.of("."));
    table.addSource(
        SystemTags.SOURCE,
        new SystemTags(host, TimeSource.SYSTEM, ZoneId.systemDefault(), Optional::empty));
    List<TagDefinition> builtIn =
        screen.tags().stream().filter(tag -> Tags.SYSTEM.contains(tag.name())).toList();
    machine = table.bind("render", builtIn, () -> {});
  }

  /** Takes {@code name=payload}, after any earlier values of that tag, and returns its reading. */
  Reading give(String assignment) throws RefusedException {
    String[] parts = assignment.split("=", 2);
    if (parts.length < 2) {
      throw new RefusedException("--tag: expected name=value, not " + Quote.of(assignment) + ".");
    }
    TagDefinition tag = definition("--tag", parts[0]);
    Reading reading = TagTable.preview(tag, parts[1].getBytes(UTF_8), TimeSource.SYSTEM);
    given.computeIfAbsent(tag.name(), name -> new ArrayList<>()).add(reading);
    return reading;
  }

  /** Lets the last value of a tag go stale. */
  void age(String name) throws RefusedException {
    List<Reading> values = given.get(definition("--stale", name).name());
    if (values == null) {
      throw new RefusedException("--stale: give " + Quote.of(name) + " a value with --tag first.");
    }
    Reading last = values.get(values.size() - 1);
    if (last.quality() == Quality.GOOD) {
      values.add(new Reading(Quality.STALE, last.value(), last.text(), last.unit(), "too old"));
    }
  }

  /** Returns the tags over time, oldest first. All end together. */
  List<Readings> moments() {
    int count = given.values().stream().mapToInt(List::size).max().orElse(1);
    return IntStream.range(0, count)
        .<Readings>mapToObj(i -> name -> read(name, count - 1 - i))
        .toList();
  }

  private Reading read(String name, int stepsAgo) {
    List<Reading> values = given.get(name);
    if (values != null) {
      return values.get(Math.max(0, values.size() - 1 - stepsAgo));
    }
    TagDefinition tag = definitions.get(name);
    return tag == null || Tags.SYSTEM.contains(name)
        ? machine.read(name)
        : new Reading(Quality.UNSEEN, null, "", tag.format().unit(), Reading.UNSEEN.reason());
  }

  private TagDefinition definition(String option, String given) throws RefusedException {
    String name = Normalizer.normalize(given.strip(), Normalizer.Form.NFC);
    if (!definitions.containsKey(name) && !Tags.SYSTEM.contains(name)) {
      String guess = Spelling.didYouMean(name, definitions.keySet());
      throw new RefusedException(option + ": no tag " + Quote.of(name) + "." + guess);
    }
    return definitions.getOrDefault(name, TagDefinition.plain(name));
  }
}
