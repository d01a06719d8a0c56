package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.Signal;
import dev.rainflow.analysis.internal.step.Steps;
import java.util.function.Function;

/**
 * A task as a run sees it.
 *
 * @param signals makes what the task and the listener know a channel by
 */
public record ChannelWork<R>(
    ChannelTask<R> task, Steps steps, Function<ChannelState, Signal> signals) {}
