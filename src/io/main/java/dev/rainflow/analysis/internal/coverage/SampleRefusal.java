package dev.rainflow.analysis.internal.coverage;

import dev.rainflow.io.internal.message.Message;
import dev.rainflow.io.internal.message.Worded;

/** Fails a channel at one sample. */
public final class SampleRefusal extends IllegalArgumentException implements Worded {
  private static final long serialVersionUID = 1L;

  private final Place place;
  private final Message problem;

  /** Takes the parts of a {@linkplain Message#of message}. */
  public SampleRefusal(Place place, Object... problem) {
    super(Message.of(problem).forJava());
    this.place = place;
    this.problem = Message.of(problem);
  }

  public Place place() {
    return place;
  }

  @Override
  public Message wording() {
    return problem;
  }
}
