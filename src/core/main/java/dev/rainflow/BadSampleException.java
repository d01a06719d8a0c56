package dev.rainflow;

/**
 * A sample is NaN, infinite, null, or outside the given classes. The samples before it are counted,
 * and it and the rest of the feed are not. Feeding can go on; the next sample takes its position.
 */
public final class BadSampleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** In samples from 0. */
  private final long position;

  /**
   * Creates an exception whose message is "sample {@code position}: {@code problem}".
   *
   * @param position in samples from 0
   */
  public BadSampleException(long position, String problem) {
    super("sample " + position + ": " + problem);
    this.position = position;
  }

  /** Says the same of one channel among several. */
  BadSampleException(int channel, BadSampleException cause) {
    super("channel " + channel + ", " + cause.getMessage(), cause);
    this.position = cause.position;
  }

  /** Returns the sample's position, from 0 at the context's opening or last reset. */
  public long position() {
    return position;
  }
}
