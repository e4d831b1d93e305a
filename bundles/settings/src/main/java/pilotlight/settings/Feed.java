package pilotlight.settings;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pilotlight.api.Problem;
import pilotlight.api.health.Check;
import pilotlight.api.settings.SettingsType;
import pilotlight.foundation.text.Quote;
import pilotlight.foundation.text.Spelling;
import pilotlight.settings.SettingsFolder.Content;

/** Passes good settings files on, and reports the others while their last good settings stay. */
final class Feed {
  private static final Logger LOG = LoggerFactory.getLogger(Feed.class);

  /** Files of ours wait for their bundle's checks. Those of others go through as they are. */
  private static final String OURS = "pilotlight.";

  private final SettingsStore store;
  private final Map<String, Content> inForce = new HashMap<>();
  private volatile Map<String, Check> checks = Map.of();

  Feed(SettingsStore store) {
    this.store = store;
  }

  /**
   * Brings the store in line with the files. One thread at a time calls this.
   *
   * @param typesSettled whether a type that is missing now is unlikely to be on its way
   */
  void update(Map<String, Content> files, Map<String, SettingsType> types, boolean typesSettled)
      throws IOException {
    // Removals come first: one panel's file may have been replaced by another controller's.
    store.retain(files.values().stream().map(Content::name).collect(Collectors.toSet()));
    inForce.keySet().retainAll(files.keySet());
    Map<String, Check> results = new TreeMap<>();
    for (Map.Entry<String, Content> file : files.entrySet()) {
      String fileName = file.getKey();
      Content content = file.getValue();
      SettingsType type = types.get(content.name().type());
      if (type != null || !content.name().type().startsWith(OURS)) {
        results.put(fileName, feed(fileName, content, Optional.ofNullable(type)));
      } else if (typesSettled) {
        String hint = Spelling.didYouMean(content.name().type(), types.keySet());
        results.put(
            fileName,
            refuse(fileName, List.of(Problem.of("no bundle takes these settings." + hint))));
      } else if (checks.containsKey(fileName)) {
        results.put(fileName, checks.get(fileName));
      }
    }
    checks = results;
  }

  /** Returns one check for each file. Any thread may call this. */
  List<Check> checks() {
    return List.copyOf(checks.values());
  }

  private Check feed(String fileName, Content content, Optional<SettingsType> type)
      throws IOException {
    List<Problem> problems = content.problems();
    if (problems.isEmpty() && type.isPresent()) {
      problems = content.name().problemsAs(type.get(), content.settings());
    }
    if (!problems.isEmpty()) {
      return refuse(fileName, problems);
    }
    Content earlier = inForce.get(fileName);
    if (!content.equals(earlier)) {
      store.put(content.name(), content.settings());
      inForce.put(fileName, content);
    }
    Check check = new Check(part(fileName), Check.Status.OK, "in force");
    if (checks.containsKey(fileName)
        && !(content.equals(earlier) && check.equals(checks.get(fileName)))) {
      LOG.info("{}: applied.", Quote.printable(fileName));
    }
    return check;
  }

  private Check refuse(String fileName, List<Problem> problems) {
    List<String> lines = problems.stream().map(p -> p.describe(Quote.printable(fileName))).toList();
    Check check = new Check(part(fileName), Check.Status.FAULT, String.join("\n", lines));
    if (!check.equals(checks.get(fileName))) {
      lines.forEach(line -> LOG.error("{}", line));
      if (inForce.containsKey(fileName)) {
        LOG.warn("{}: the last good settings stay in force.", Quote.printable(fileName));
      }
    }
    return check;
  }

  private static String part(String fileName) {
    return "settings/" + fileName;
  }
}
