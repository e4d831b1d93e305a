package pilotlight.api;

import java.util.List;
import java.util.stream.Collectors;

/** Input was refused whole, and nothing changed. Its message is fit to show to the user. */
public final class RefusedException extends Exception {
  private final List<Problem> problems;

  /** Refuses for one or more problems. */
  public RefusedException(List<Problem> problems) {
    super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  /** Refuses for one problem that has no place. */
  public RefusedException(String message) {
    this(List.of(Problem.of(message)));
  }

  public List<Problem> problems() {
    return problems;
  }
}
