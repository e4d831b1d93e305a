package pilotlight.settings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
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
import pilotlight.foundation.settings.PanelFiles;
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
    PanelFiles panels =
        new PanelFiles(
            files.entrySet().stream()
                .sorted(Comparator.comparing(file -> !inForce.containsKey(file.getKey())))
                .map(file -> file.getValue().name())
                .toList(),
            types);
    Map<String, Check> results = new TreeMap<>();
    for (Map.Entry<String, Content> file : files.entrySet()) {
      String fileName = file.getKey();
      Content content = file.getValue();
      boolean awaitsType =
          content.name().type().startsWith(OURS) && !types.containsKey(content.name().type());
      if (!awaitsType) {
        List<Problem> problems = problemsOf(content, types, panels);
        Optional<String> orphan = panels.orphan(content.name()).filter(any -> typesSettled);
        results.put(
            fileName,
            problems.isEmpty() ? apply(fileName, content, orphan) : refuse(fileName, problems));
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

  private static List<Problem> problemsOf(
      Content content, Map<String, SettingsType> types, PanelFiles panels) {
    List<Problem> problems = new ArrayList<>(content.problems());
    SettingsType type = types.get(content.name().type());
    if (problems.isEmpty() && type != null) {
      problems.addAll(content.name().problemsAs(type, content.settings()));
    }
    panels.clash(content.name()).map(Problem::of).ifPresent(problems::add);
    return problems;
  }

  private Check apply(String fileName, Content content, Optional<String> warning)
      throws IOException {
    boolean changed = !content.equals(inForce.get(fileName));
    if (changed) {
      store.put(content.name(), content.settings());
      inForce.put(fileName, content);
    }
    Check earlier = checks.get(fileName);
    Check check = new Check(part(fileName), Check.Status.OK, warning.orElse("in force"));
    if (warning.isPresent() && !check.equals(earlier)) {
      LOG.warn("{} {}", Quote.printable(fileName), warning.get());
    } else if (earlier != null && (changed || !earlier.isOk())) {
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
