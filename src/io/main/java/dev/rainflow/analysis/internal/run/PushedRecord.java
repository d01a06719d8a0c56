package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Preparation;
import dev.rainflow.analysis.internal.derive.DerivationMemory;
import dev.rainflow.analysis.internal.derive.Recipe;
import dev.rainflow.analysis.internal.source.ChannelSelection;
import dev.rainflow.analysis.internal.source.FileChannels;
import dev.rainflow.analysis.internal.source.SelectedChannel;
import dev.rainflow.io.Channel;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A record whose rows are pushed in. They gather into blocks, which go the way of a file's. */
public final class PushedRecord<R> implements AutoCloseable {
  private final PushedRows rows;
  private final RecordScope scope;
  private final SinkJobs<R> jobs;
  private final List<ChannelPass> passes;
  private final FilePass file;

  /** Opens the sinks. It throws if a derivation finds no input. */
  public PushedRecord(
      String name,
      List<Channel> channels,
      @Nullable Instant origin,
      ChannelSelection selection,
      Function<String, ChannelWork<R>> tasks,
      Analysis.Listener<R> listener)
      throws RecordingException {
    FileChannels all = FileChannels.onOneAxis(name, channels, selection);
    rows = new PushedRows(channels, origin);
    scope =
        new RecordScope(
            name, Analysis.Order.CHANNELS_TOGETHER, listener, _ -> refuseSurvey(), null);
    jobs = new SinkJobs<>(listener);
    try {
      listener.opened(new RecordHeader(name, "pushed samples", all.all(), all.assumptions()));
      List<SinkJobs.Order<R>> orders = new ArrayList<>();
      for (SelectedChannel each : all.choose(listener::failed)) {
        orders.add(SinkJobs.Order.of(scope, each, tasks.apply(each.label()), selection));
      }
      jobs.open(orders);
    } catch (RuntimeException e) {
      jobs.close();
      throw e;
    }
    passes = jobs.passes();
    passes.forEach(PushedRecord::requireNoPassAhead);
    file = new FilePass(all, passes, DerivationMemory.withoutTracks());
  }

  private static void requireNoPassAhead(ChannelPass pass) {
    if (!Recipe.isWithin(pass.channel(), Preparation.Reach.STREAM)) {
      pass.fail(
          new Refusal(
              Recipe.of(pass.channel()).orElseThrow().because(),
              " takes a pass ahead, but pushed samples come only once; give it to the derived channel"));
    }
  }

  private static void refuseSurvey() {
    throw new Refusal(
        "pushed samples come only once, so nothing can look at all of them first; give the gate, the classes and the bins as numbers, and do not detrend");
  }

  /** Takes one sample for each channel. */
  public void push(double time, double[] samples) {
    if (rows.add(time, samples)) {
      flush();
    }
  }

  public void finish() {
    flush();
    file.end().forEach(scope::tell);
    passes.forEach(ChannelPass::end);
    jobs.deliver();
  }

  private void flush() {
    if (rows.size() > 0) {
      file.accept(rows);
      rows.clear();
    }
  }

  @Override
  public void close() {
    try (scope) {
      jobs.close();
    }
  }
}
