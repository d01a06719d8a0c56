package dev.rainflow.archive.internal.time;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.io.internal.message.Refusal;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a date and time in a file's name. */
public final class NamePattern {
  private static final Map<String, String> STRFTIME =
      Map.of(
          "%Y",
          "uuuu", "%y", "uu", "%m", "MM", "%d", "dd", "%j", "DDD", "%H", "HH", "%M", "mm", "%S",
          "ss", "%z", "XX", "%b", "MMM");

  private final String pattern;
  private final DateTimeFormatter format;

  public NamePattern(String pattern) {
    this.pattern = pattern;
    try {
      format =
          formatOf(pattern)
              .parseDefaulting(ChronoField.ERA, 1)
              .toFormatter(Locale.ENGLISH)
              .withResolverStyle(ResolverStyle.STRICT);
      // A pattern such as yyyymmdd or hhmm parses, and then gives no date or no time.
      OffsetDateTime sample = OffsetDateTime.of(2024, 11, 23, 0, 0, 0, 0, ZoneOffset.UTC);
      TemporalAccessor back = format.parse(format.format(sample.toZonedDateTime()));
      LocalDate.from(back);
      if (back.query(TemporalQueries.localTime()) == null
          && (back.isSupported(ChronoField.MINUTE_OF_HOUR)
              || back.isSupported(ChronoField.HOUR_OF_AMPM))) {
        throw new DateTimeException("it has no hour of the day");
      }
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new IllegalArgumentException(
          "'"
              + pattern
              + "' is no pattern of a date and time; write one such as yyyyMMdd_HHmm or %Y%m%d_%H%M",
          e);
    }
  }

  Instant find(String file, ZoneId zone) {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    Set<Instant> found = new TreeSet<>();
    for (int at = 0; at < name.length(); at++) {
      // A number is read whole, or a serial number would lend its last digits.
      boolean inNumber =
          at > 0 && Character.isDigit(name.charAt(at - 1)) && Character.isDigit(name.charAt(at));
      TemporalAccessor parsed = inNumber ? null : parse(name, at);
      if (parsed != null) {
        LocalTime time = parsed.query(TemporalQueries.localTime());
        LocalDateTime local =
            time == null
                ? LocalDate.from(parsed).atStartOfDay()
                : LocalDate.from(parsed).atTime(time);
        ZoneId named = parsed.query(TemporalQueries.zone());
        found.add(DateSource.unambiguous(local, named != null ? named : zone));
      }
    }
    if (found.size() != 1) {
      throw new Refusal(
          "its name has ",
          found.isEmpty() ? "no time" : "the times " + found,
          " of the form " + pattern + "; give ",
          option("--name-pattern", "Timing.fromName(...)"),
          " with all digits of the start, and the text before them if need be");
    }
    return found.iterator().next();
  }

  private @Nullable TemporalAccessor parse(String name, int at) {
    try {
      ParsePosition position = new ParsePosition(at);
      TemporalAccessor parsed = format.parse(name, position);
      int end = position.getIndex();
      boolean cutsNumber =
          end < name.length()
              && Character.isDigit(name.charAt(end))
              && Character.isDigit(name.charAt(end - 1));
      return cutsNumber || name.charAt(at) == '-' || name.charAt(at) == '+' ? null : parsed;
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static DateTimeFormatterBuilder formatOf(String pattern) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    if (!pattern.contains("%")) {
      return builder.appendPattern(pattern);
    }
    for (Matcher token = Pattern.compile("%.?|[^%]+").matcher(pattern); token.find(); ) {
      if (token.group().startsWith("%")) {
        builder.appendPattern(STRFTIME.getOrDefault(token.group(), "{"));
      } else {
        builder.appendLiteral(token.group());
      }
    }
    return builder;
  }
}
