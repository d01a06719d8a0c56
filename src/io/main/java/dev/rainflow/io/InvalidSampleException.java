package dev.rainflow.io;

import java.util.Objects;

/** A sample cannot be counted: it is missing, out of bounds or a spike, or its time is wrong. */
public final class InvalidSampleException extends ChannelException {
  private static final long serialVersionUID = 1L;

  /** Where the sample is in the file. */
  private final String place;

  /** Creates an exception for the sample at a place, with the reason as its cause. */
  public InvalidSampleException(String file, String channel, String place, Throwable cause) {
    super(file, channel, place + ", channel " + channel + ": ", cause);
    this.place = Objects.requireNonNull(place);
  }

  /** Returns where the sample is in the file, for people, such as "line 17". */
  public String place() {
    return place;
  }
}
