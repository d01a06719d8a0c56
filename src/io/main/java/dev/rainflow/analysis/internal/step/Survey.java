package dev.rainflow.analysis.internal.step;

import dev.rainflow.analysis.SignalSink;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A pass ahead of counting. It is made once, for all channels of a record that want it.
 *
 * @param before the samples are prepared up to, but without, the step of this class
 * @param wantedBy whether a channel with these steps may ask for it
 */
public record Survey<T>(
    Class<? extends Step> before, Predicate<Steps> wantedBy, Supplier<SignalSink<T>> sinks) {}
