package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.internal.source.ChannelSelection;
import dev.rainflow.analysis.internal.source.MergedFiles;
import dev.rainflow.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** What an analysis has settled, apart from its inputs and its tasks. */
public record RunPlan(
    ReadOptions readOptions,
    ChannelSelection selection,
    boolean concatenate,
    MergedFiles.Rule merge,
    int threads,
    Analysis.Order order,
    Analysis.@Nullable ProgressListener progress) {}
