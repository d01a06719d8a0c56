package dev.rainflow.io;

import dev.rainflow.SampleType;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Settles what a file leaves unsaid. Immutable, and equal by value. Each option is named after its
 * flag.
 */
public final class ReadOptions {
  private static final int MAX_INTERLEAVE = 100_000;

  /** The mark between a number's whole part and its fraction. */
  public enum Decimal {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  /** The order of a date's parts. A date that starts with a four-digit year needs none. */
  public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,
    /** Year, month, day. */
    YMD
  }

  private final Builder settings;

  private ReadOptions(Builder settings) {
    this.settings = settings;
  }

  /** Returns the options that take everything from the file. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    return settings.copy();
  }

  /**
   * Returns the type of a {@linkplain Builder#raw raw} file's samples, if the file is to be read
   * so.
   */
  public Optional<SampleType> raw() {
    return Optional.ofNullable(settings.raw);
  }

  /** Returns the number of channels in a raw file; 1 by default. */
  public int interleave() {
    return settings.interleave;
  }

  /** Returns the number of bytes before a raw file's first sample; 0 by default. */
  public long skipBytes() {
    return settings.skipBytes;
  }

  /** Returns whether a raw file stores the most significant byte first; false by default. */
  public boolean bigEndian() {
    return settings.bigEndian;
  }

  /** Returns the name or number of the time column, if one was given. */
  public Optional<String> time() {
    return Optional.ofNullable(settings.time);
  }

  /** Returns whether the file's own times are ignored; false by default. */
  public boolean noTime() {
    return settings.noTime;
  }

  /** Returns the samples per second that replace the file's own times, if they were given. */
  public OptionalDouble rate() {
    return settings.rate > 0 ? OptionalDouble.of(settings.rate) : OptionalDouble.empty();
  }

  /** Returns whether the readable part of a file that was cut off is read; false by default. */
  public boolean allowTruncated() {
    return settings.allowTruncated;
  }

  /** Returns the most threads that may parse one file; 1 by default. */
  public int threads() {
    return settings.threads;
  }

  /** Returns what {@linkplain Builder#delimiter separates cells}, if it was given. */
  public Optional<Character> delimiter() {
    return Optional.ofNullable(settings.delimiter);
  }

  /** Returns the decimal mark, if it was given. */
  public Optional<Decimal> decimal() {
    return Optional.ofNullable(settings.decimal);
  }

  /** Returns the order of a date's parts, if it was given. */
  public Optional<DateOrder> dateOrder() {
    return Optional.ofNullable(settings.dateOrder);
  }

  /** Returns the encoding of text without a byte-order mark, if it was given. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(settings.encoding);
  }

  /** Returns the name or number of a workbook's sheet, if it was given. */
  public Optional<String> sheet() {
    return Optional.ofNullable(settings.sheet);
  }

  /** Returns the {@linkplain Builder#headerLine line that names the columns}, if it was given. */
  public OptionalInt headerLine() {
    return settings.headerLine >= 0 ? OptionalInt.of(settings.headerLine) : OptionalInt.empty();
  }

  /**
   * Returns whether all numbers of a text are {@linkplain Builder#oneSignal one signal}; false by
   * default.
   */
  public boolean oneSignal() {
    return settings.oneSignal;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that && settings.byName().equals(that.settings.byName());
  }

  @Override
  public int hashCode() {
    return settings.byName().hashCode();
  }

  @Override
  public String toString() {
    Map<String, @Nullable Object> chosen = settings.byName();
    chosen.entrySet().removeAll(builder().byName().entrySet());
    return "ReadOptions" + chosen;
  }

  /**
   * Collects options. A value out of range throws {@link IllegalArgumentException}. It is for one
   * thread at a time, and may be changed and used again; options that it has built stay as they
   * are.
   */
  public static final class Builder {
    private @Nullable SampleType raw;
    private int interleave = 1;
    private long skipBytes;
    private boolean bigEndian;
    private @Nullable String time;
    private boolean noTime;
    private double rate;
    private boolean allowTruncated;
    private int threads = 1;
    private @Nullable Character delimiter;
    private @Nullable Decimal decimal;
    private @Nullable DateOrder dateOrder;
    private @Nullable Charset encoding;
    private @Nullable String sheet;
    private int headerLine = -1;
    private boolean oneSignal;

    private Builder() {}

    /** Reads the file as headerless binary samples of this type. */
    public Builder raw(SampleType type) {
      raw = Objects.requireNonNull(type);
      return this;
    }

    /** Sets the number of channels whose samples alternate in a raw file, from 1 to 100,000. */
    public Builder interleave(int channels) {
      require(
          channels >= 1 && channels <= MAX_INTERLEAVE,
          "interleave must be from 1 to " + MAX_INTERLEAVE + ", not " + channels);
      interleave = channels;
      return this;
    }

    /** Sets the number of bytes, 0 or more, before the first sample of a raw file. */
    public Builder skipBytes(long bytes) {
      require(bytes >= 0, "skip-bytes must not be negative, but is " + bytes);
      skipBytes = bytes;
      return this;
    }

    /** Sets whether a raw file stores the most significant byte first. */
    public Builder bigEndian(boolean bigEndian) {
      this.bigEndian = bigEndian;
      return this;
    }

    /**
     * Takes time from the column of this name, or of this number if it has no name. This undoes
     * {@link #noTime}.
     */
    public Builder time(String column) {
      time = Objects.requireNonNull(column);
      noTime = false;
      return this;
    }

    /** Takes no column as time, and ignores the step in the header. This undoes {@link #time}. */
    public Builder noTime() {
      time = null;
      noTime = true;
      return this;
    }

    /** Sets the samples per second, positive and finite, in place of the file's own times. */
    public Builder rate(double hertz) {
      require(
          hertz > 0 && Double.isFinite(hertz) && Double.isFinite(1 / hertz),
          "rate must be positive and finite, not " + hertz);
      rate = hertz;
      return this;
    }

    /** Sets whether the readable part of a file that was cut off is read, with a note. */
    public Builder allowTruncated(boolean allow) {
      allowTruncated = allow;
      return this;
    }

    /**
     * Sets the most threads that may parse one file. The default is 1, the caller's own. An {@link
     * dev.rainflow.analysis.Analysis} uses its own number instead.
     */
    public Builder threads(int threads) {
      require(threads >= 1, "threads must be at least 1, not " + threads);
      this.threads = threads;
      return this;
    }

    /**
     * Sets what separates cells.
     *
     * @param delimiter a tab, a blank for any run of blanks, or a mark such as {@code ,} or {@code
     *     ;} or {@code |} that cannot be part of a number or a quote
     */
    public Builder delimiter(char delimiter) {
      require(
          "\t ,;|:!$%&*/=?@\\^_~".indexOf(delimiter) >= 0,
          "delimiter must be a tab, a blank or a mark such as , ; or |, not '" + delimiter + "'");
      this.delimiter = delimiter;
      return this;
    }

    /** Sets the decimal mark of numbers in text. The other mark may then group thousands. */
    public Builder decimal(Decimal mark) {
      decimal = Objects.requireNonNull(mark);
      return this;
    }

    /** Sets how a date such as 03/04/2024 is read. */
    public Builder dateOrder(DateOrder order) {
      dateOrder = Objects.requireNonNull(order);
      return this;
    }

    /** Sets the encoding of text that has no byte-order mark. */
    public Builder encoding(Charset charset) {
      encoding = Objects.requireNonNull(charset);
      return this;
    }

    /** Chooses a workbook's sheet by its name, or else by its number from 1. */
    public Builder sheet(String nameOrNumber) {
      sheet = Objects.requireNonNull(nameOrNumber);
      return this;
    }

    /** Sets the line or sheet row, from 1, that names the columns; 0 says that none does. */
    public Builder headerLine(int line) {
      require(line >= 0, "header-line must not be negative, but is " + line);
      headerLine = line;
      return this;
    }

    /**
     * Sets whether the numbers of a text or a sheet are one signal, which runs along each line and
     * on into the next, as load sequences are often written.
     */
    public Builder oneSignal(boolean oneSignal) {
      this.oneSignal = oneSignal;
      return this;
    }

    /** Returns the options. Whether they suit a file is found when it is opened. */
    public ReadOptions build() {
      return new ReadOptions(copy());
    }

    private Map<String, @Nullable Object> byName() {
      Map<String, @Nullable Object> all = new LinkedHashMap<>();
      all.put("raw", raw);
      all.put("interleave", interleave);
      all.put("skipBytes", skipBytes);
      all.put("bigEndian", bigEndian);
      all.put("time", time);
      all.put("noTime", noTime);
      all.put("rate", rate);
      all.put("allowTruncated", allowTruncated);
      all.put("threads", threads);
      all.put("delimiter", delimiter);
      all.put("decimal", decimal);
      all.put("dateOrder", dateOrder);
      all.put("encoding", encoding);
      all.put("sheet", sheet);
      all.put("headerLine", headerLine);
      all.put("oneSignal", oneSignal);
      return all;
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.raw = raw;
      copy.interleave = interleave;
      copy.skipBytes = skipBytes;
      copy.bigEndian = bigEndian;
      copy.time = time;
      copy.noTime = noTime;
      copy.rate = rate;
      copy.allowTruncated = allowTruncated;
      copy.threads = threads;
      copy.delimiter = delimiter;
      copy.decimal = decimal;
      copy.dateOrder = dateOrder;
      copy.encoding = encoding;
      copy.sheet = sheet;
      copy.headerLine = headerLine;
      copy.oneSignal = oneSignal;
      return copy;
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
