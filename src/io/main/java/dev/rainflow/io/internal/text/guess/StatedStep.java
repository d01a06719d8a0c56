package dev.rainflow.io.internal.text.guess;

import dev.rainflow.io.internal.TimeUnits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the time step out of a setting such as "Sample rate: 2 kHz" or "dt [ms] = 0.5". */
final class StatedStep {
  private static final int MAX_CHARS = 200;
  private static final String NUMBER = "(?:\\d+(?:[.,]\\d*)?|\\.\\d+)(?:e[-+]?\\d+)?";

  /** The label must not be the end of a longer one, as in "strain rate". */
  private static final Pattern SETTING =
      Pattern.compile(
          "(?:^|[^\\p{L}\\s_-]|\\d ?(?:hz|s) )\\s*(?:"
              + "(?<rate>(?:sampl(?:e|ing)|scan|acquisition)[ _]?(?:rate|freq(?:uency)?)"
              + "|(?:abtast|mess)(?:rate|frequenz)|sampled at)"
              + "|(?<step>sampl(?:e|ing)[ _]?(?:interval|period)|abtastintervall|dt|delta[ _]?t)"
              + "|rate|fs|(?:time|scan|log|logging)[ _]?(?:step|interval|increment))"
              + "\\s*(?:[\\[(](?<before>[^\\])]+)[\\])])?[\\s:=]*(?<value>"
              + NUMBER
              + ")"
              + "(?: \\k<value>)*+\\s*[\\[(]?(?<after>[\\p{L}\\d/]*)");

  private StatedStep() {}

  /** Returns the step in seconds, or NaN unless the text states one beyond doubt. */
  static double in(String text) {
    Matcher setting =
        SETTING.matcher(text.length() > MAX_CHARS ? "" : text.toLowerCase(Locale.ROOT));
    // 1,000 and 1.000 may each be one or a thousand.
    if (!setting.find() || setting.group("value").matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
      return Double.NaN;
    }
    double value = Double.parseDouble(setting.group("value").replace(',', '.'));
    String before = setting.group("before");
    String after = setting.group("after");
    if (!after.isEmpty() && Character.isDigit(after.charAt(0))) {
      return Double.NaN;
    }
    return switch (before == null ? after : before.strip()) {
      case "hz", "sps", "s/s", "sa/s", "samples/s" -> 1 / value;
      case "khz", "ksps", "ks/s", "ksa/s" -> 1 / (1e3 * value);
      // Without a unit, a step of 1 or more is as likely in milliseconds.
      case "" ->
          setting.group("rate") != null
              ? 1 / value
              : setting.group("step") != null && value < 1 ? value : Double.NaN;
      case String unit -> value * TimeUnits.seconds(unit).orElse(Double.NaN);
    };
  }
}
