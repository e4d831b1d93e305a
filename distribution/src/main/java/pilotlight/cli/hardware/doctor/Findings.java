package pilotlight.cli.hardware.doctor;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import pilotlight.foundation.text.Causes;
import pilotlight.foundation.text.Quote;

/** Prints what the doctor finds, as it is found, and counts what is wrong. */
public final class Findings {
  private static final int WIDTH = 100;
  private static final int INDENT = 11;

  private final PrintWriter out;
  private boolean begun;
  private int faults;
  private int warnings;

  /** A look at one thing, which returns what is right with it or throws what is wrong. */
  @FunctionalInterface
  interface Examination {
    String perform() throws IOException;
  }

  public Findings(PrintWriter out) {
    this.out = out;
  }

  /** Prints the totals, and returns the exit code. */
  public int conclude() {
    heading(count(faults, "fault") + ", " + count(warnings, "warning") + ".");
    return faults == 0 ? 0 : 1;
  }

  void heading(String text) {
    out.printf(begun ? "%n%s%n" : "%s%n", Quote.printable(text));
    begun = true;
  }

  void row(String label, String text) {
    out.printf("  %-8s %s%n", label, Quote.printable(text));
  }

  /** Prints items with commas between them, on as many rows as they need. */
  void rows(String label, List<String> items) {
    String next = label;
    StringBuilder text = new StringBuilder();
    for (String item : items) {
      if (!text.isEmpty() && INDENT + text.length() + item.length() + 3 > WIDTH) {
        row(next, text + ",");
        next = "";
        text.setLength(0);
      }
      text.append(text.isEmpty() ? "" : ", ").append(item);
    }
    if (!text.isEmpty()) {
      row(next, text.toString());
    }
  }

  void ok(String text) {
    row("ok", text);
  }

  void warning(String text) {
    warnings++;
    row("warning", text);
  }

  void fault(String text) {
    faults++;
    row("FAULT", text);
  }

  /** Prints an examination's outcome, and tells whether it was good. */
  boolean examine(Examination examination) {
    try {
      ok(examination.perform());
      return true;
    } catch (IOException e) {
      fault(Causes.of(e));
      return false;
    }
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
