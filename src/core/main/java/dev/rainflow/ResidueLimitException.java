package dev.rainflow;

/**
 * The residue has outgrown {@link RainflowContext.Builder#maxResidue}. A context that throws this
 * takes no more samples until it is cut or reset, and still answers for those it has taken.
 */
public final class ResidueLimitException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates an exception whose message names the likely causes and the setting.
   *
   * @param points how many reversals the residue holds
   * @param limit how many it may hold
   * @param samples how many samples were counted
   */
  public ResidueLimitException(long points, long limit, long samples) {
    super(
        "after "
            + samples
            + " samples the residue holds "
            + points
            + " reversals, past the limit of "
            + limit
            + " (the signal keeps decaying or growing, or has very many gaps);"
            + " raise maxResidue, which is --max-residue on the command line");
  }
}
