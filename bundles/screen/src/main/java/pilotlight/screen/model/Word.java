package pilotlight.screen.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Something that a panel says by itself, with its English text. A name in braces is a gap. */
public enum Word {
  BAD(Template.BAD),
  ONLINE("online"),
  OFFLINE("offline"),
  NO_NETWORK("no network"),
  DAYS("{count}d"),
  SAFE_MODE("Safe mode"),

  NO_ALARMS("No alarms"),
  ALARM_LACKS_DATA("1 alarm lacks data"),
  ALARMS_LACK_DATA("{count} alarms lack data"),
  PRIORITY_LOW("L"),
  PRIORITY_MEDIUM("M"),
  PRIORITY_HIGH("H"),
  PRIORITY_CRITICAL("C"),
  NO_HISTORY("No history"),

  PENDING("pending"),
  SENT("Sent"),
  HOLD("Hold it"),
  NOT_SENT("Not sent"),
  NO_VALUE("No value"),
  NOT_CONFIRMED("Not confirmed"),

  YES("Yes"),
  NO("No"),
  ASK("{what}?"),
  ASK_SURE("Are you sure?"),
  ASK_ON("{what} on?"),
  ASK_OFF("{what} off?"),
  ASK_SWITCH_ON("Switch on?"),
  ASK_SWITCH_OFF("Switch off?"),
  ASK_CHANGE("{what} to {value}?"),
  ASK_SET("Set to {value}?"),

  RANGE("{min} to {max}"),
  TOO_LOW("Min. {min}"),
  TOO_HIGH("Max. {max}"),
  UNFIT("Invalid"),

  PIN("PIN"),
  PIN_FOR("PIN: {role}"),
  WRONG_PIN("Wrong PIN"),
  NO_PIN("No PIN set"),
  WAIT("Wait {seconds} s"),
  LOCKED("Locked"),
  LOGGED_OUT("Logged out"),

  CALIBRATE_NEEDED("Touch needs calibrating"),
  CALIBRATE_OFFER("Hold 2 s to calibrate"),
  CALIBRATE_CROSS("Touch the cross"),
  CALIBRATE_DONE("Calibrated"),
  CALIBRATE_FAILED("Not calibrated");

  static final Pattern GAP = Pattern.compile("\\{[^{}]*}");

  private final String english;

  Word(String english) {
    this.english = english;
  }

  /** Returns the gaps of a text, with their braces. */
  public static List<String> gapsOf(String text) {
    return GAP.matcher(text).results().map(MatchResult::group).toList();
  }

  public String english() {
    return english;
  }

  /** Returns its gaps, in the order in which {@link Words#say} takes their values. */
  public List<String> gaps() {
    return gapsOf(english);
  }

  /** Returns its key in a screen's {@code words}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
