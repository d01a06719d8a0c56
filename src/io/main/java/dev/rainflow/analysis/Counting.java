package dev.rainflow.analysis;

import dev.rainflow.Classes;
import dev.rainflow.CountingMethod;
import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.ResidueMode;
import dev.rainflow.analysis.internal.Arguments;
import dev.rainflow.analysis.internal.Words;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a channel is prepared and counted; the tasks are built on this. Immutable. */
public final class Counting {
  private final Preparation preparation;
  private final CountingMethod method;
  private final ResidueMode residueMode;
  private final double gate;
  private final boolean gateIsShare;
  private final long maxResidue;

  /**
   * Makes a result of a count.
   *
   * @param <R> the result
   */
  @FunctionalInterface
  public interface Finisher<R> {
    /** Is called once, when the whole signal has been counted. */
    R finish(RainflowCount count, Coverage coverage);
  }

  private Counting(Builder builder) {
    preparation = builder.preparation;
    method = builder.method;
    residueMode = builder.residueMode != null ? builder.residueMode : method.usualResidueMode();
    gate = builder.gate;
    gateIsShare = builder.gateIsShare;
    maxResidue = builder.maxResidue;
    if (!method.allows(residueMode)) {
      throw new IllegalArgumentException(
          ("--residue " + residueMode + " is defined for a four-point residue only, and that of ")
              + (method + " has lost points that it needs; use --method four-point"));
    }
  }

  /** Returns the four-point rule with the residue as half cycles, on samples as they are. */
  public static Counting defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns what happens to the samples first. */
  public Preparation preparation() {
    return preparation;
  }

  /** Returns the counting rule. */
  public CountingMethod method() {
    return method;
  }

  /** Returns what the residue adds. */
  public ResidueMode residueMode() {
    return residueMode;
  }

  /** Returns a builder with the method, gate and limit for a signal, which keeps nothing yet. */
  RainflowContext.Builder contextFor(Signal signal) {
    RainflowContext.Builder context =
        RainflowContext.builder().method(method).gate(gateFor(signal));
    return maxResidue > 0 ? context.maxResidue(maxResidue) : context;
  }

  /**
   * Returns a task that counts. For each signal, the plan tells the context's builder what to keep,
   * and returns what to do with the count.
   */
  public <R> ChannelTask<R> task(BiFunction<Signal, RainflowContext.Builder, Finisher<R>> plan) {
    return taskOf(signal -> {
      RainflowContext.Builder context = contextFor(signal);
      Finisher<R> finisher = plan.apply(signal, context);
      return new CountingSink<>(context, finisher);
    });
  }

  /** Returns a task like {@link #task} whose plan only names a sink for reversals. */
  public <R> ChannelTask<R> reversalTask(
      BiFunction<Signal, RainflowContext.Builder, Function<Coverage, R>> plan) {
    return taskOf(signal -> {
      RainflowContext.Builder builder = contextFor(signal);
      Function<Coverage, R> finisher = plan.apply(signal, builder);
      return new ContextSink<R>(builder) {
        @Override
        public R finish(Coverage coverage) {
          context.gap();
          return finisher.apply(coverage);
        }
      };
    });
  }

  <R> ChannelTask<R> taskOf(Function<Signal, SignalSink<R>> opener) {
    return new ChannelTask<>() {
      @Override
      public Preparation preparation() {
        return preparation;
      }

      @Override
      public SignalSink<R> open(Signal signal) {
        return opener.apply(signal);
      }
    };
  }

  double gateFor(Signal signal) {
    double range = gateIsShare ? gate * signal.span().range() : gate;
    Classes classes = signal.classes();
    return classes == null ? range : classes.gateFor(range);
  }

  boolean hasGate() {
    return gate > 0;
  }

  /** Collects the choices. A value out of range throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private Preparation preparation = Preparation.none();
    private CountingMethod method = CountingMethod.FOUR_POINT;
    private @Nullable ResidueMode residueMode;
    private double gate;
    private boolean gateIsShare;
    private long maxResidue;

    private Builder() {}

    /** Sets what happens to the samples first. */
    public Builder preparation(Preparation preparation) {
      this.preparation = Objects.requireNonNull(preparation);
      return this;
    }

    /** Sets the counting rule. */
    public Builder method(CountingMethod method) {
      this.method = Objects.requireNonNull(method);
      return this;
    }

    /** Sets what the residue adds. The default is the method's usual mode. */
    public Builder residueMode(ResidueMode mode) {
      this.residueMode = Objects.requireNonNull(mode);
      return this;
    }

    /** Leaves out cycles whose range, after scaling, is at most this. */
    public Builder gate(double range) {
      gate = range == 0 ? 0 : Arguments.positive("--gate", range);
      gateIsShare = false;
      return this;
    }

    /** Sets the gate as a share of each signal's span, from 0 to below 1. This costs a pass. */
    public Builder gateShare(double share) {
      if (!(share >= 0 && share < 1)) {
        throw new IllegalArgumentException(
            "--gate must be from 0 % to below 100 %, not " + Words.number(100 * share) + " %");
      }
      gate = share;
      gateIsShare = share > 0;
      return this;
    }

    /** See {@link RainflowContext.Builder#maxResidue}. */
    public Builder maxResidue(long reversals) {
      RainflowContext.builder().maxResidue(Arguments.atLeastOne("--max-residue", reversals));
      maxResidue = reversals;
      return this;
    }

    /**
     * Returns the choices.
     *
     * @throws IllegalArgumentException if the method does not allow the residue mode
     */
    public Counting build() {
      return new Counting(this);
    }
  }
}
