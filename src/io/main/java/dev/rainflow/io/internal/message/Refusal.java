package dev.rainflow.io.internal.message;

import org.jspecify.annotations.Nullable;

/** An argument, or a channel, does not suit what was asked for. */
public final class Refusal extends IllegalArgumentException implements Worded {
  private static final long serialVersionUID = 1L;

  private final Message wording;

  /** Takes the parts of a {@linkplain Message#of message}. */
  public Refusal(Object... parts) {
    this(Message.of(parts), null);
  }

  private Refusal(Message wording, @Nullable Throwable cause) {
    super(wording.forJava(), cause);
    this.wording = wording;
  }

  /** Returns a refusal that says the parts, and then what its cause says. */
  public static Refusal causedBy(Throwable cause, Object... parts) {
    return new Refusal(Message.of(Message.of(parts), Message.from(cause)), cause);
  }

  @Override
  public Message wording() {
    return wording;
  }
}
