package dev.rainflow;

/**
 * A context keeps more cycles than {@link RainflowContext.Builder#maxCycles} allows. It takes no
 * more samples until it is cut or reset, and still answers for those it has taken.
 */
public final class CycleLimitException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates an exception whose message names the ways to count in constant memory.
   *
   * @param cycles how many are kept
   * @param limit how many may be kept
   * @param samples how many samples were counted
   */
  public CycleLimitException(long cycles, long limit, long samples) {
    super(
        ("after "
                + samples
                + " samples the context keeps "
                + cycles
                + " cycles, past the limit of ")
            + (limit + "; count in constant memory with exponents(m), damage(model), histogram(),")
            + " classes(c) or sink(s), or raise maxCycles and allow 40 bytes of heap for each");
  }
}
