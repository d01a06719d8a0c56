package dev.rainflow.analysis.internal.run;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.Span;
import dev.rainflow.analysis.internal.source.Input;
import dev.rainflow.analysis.internal.source.SelectedChannel;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes chosen channels of one record through their tasks. Sinks stay on the calling thread. */
final class RecordRun<R> implements Closeable {
  private final Run<R> run;
  private final int threads;
  private final Analysis.Listener<R> listener;
  private final RecordReader reader;
  private final RecordScope scope;

  RecordRun(Run<R> run, List<Input> parts, int threads, Analysis.Listener<R> listener)
      throws IOException {
    this.run = run;
    this.threads = threads;
    this.listener = listener;
    RunPlan plan = run.plan();
    reader =
        new RecordReader(
            parts,
            plan.readOptions().toBuilder().threads(threads).build(),
            plan.selection(),
            run.progress(),
            listener);
    scope =
        new RecordScope(
            reader.label(),
            plan.order(),
            listener,
            this::survey,
            run.hasOneRecord() ? null : run::overallSpans);
  }

  RecordReader reader() {
    return reader;
  }

  List<SelectedChannel> choose() {
    return reader.first().channels().choose(listener::failed);
  }

  /** Returns the spans by channel name. A channel that fails has none, and says so when counted. */
  Map<String, Span> spans(List<SelectedChannel> chosen) throws IOException {
    Map<String, Span> spans = new HashMap<>();
    for (SinkJobs.Order<R> order : ordersFor(chosen)) {
      ChannelState channel = order.channel();
      try {
        scope
            .survey(channel, Extremes.SURVEY)
            .ifPresent(span -> spans.put(channel.selected().label(), span));
      } catch (Failures.RecordUnreadable e) {
        throw e.reason;
      } catch (RuntimeException e) {
        var _ = Failures.ofOneChannel(e);
      }
    }
    return spans;
  }

  void count(List<SelectedChannel> chosen) throws IOException {
    List<SinkJobs.Order<R>> orders = ordersFor(chosen);
    int perPass = scope.channelsPerPass();
    boolean inPieces = PiecewiseCount.suits(reader, chosen);
    for (int first = 0; first < orders.size(); first += perPass) {
      int end = Math.min(orders.size(), first + perPass);
      try (SinkJobs<R> jobs = new SinkJobs<>(listener)) {
        jobs.open(orders.subList(first, end));
        if (inPieces) {
          jobs.countInPieces(new PiecewiseCount(reader, threads, scope::tell));
        }
        reader.read(jobs.passes(), end == orders.size(), scope::tell);
        jobs.deliver();
      } catch (Failures.RecordUnreadable e) {
        throw e.reason;
      }
    }
    reader.first().recording().remarks().noted().forEach(scope::tell);
  }

  private void survey(List<ChannelPass> passes) throws IOException {
    reader.read(passes, false, scope::tell);
  }

  private List<SinkJobs.Order<R>> ordersFor(List<SelectedChannel> chosen) {
    List<SinkJobs.Order<R>> orders = new ArrayList<>();
    for (SelectedChannel each : chosen) {
      orders.add(SinkJobs.Order.of(scope, each, run.workFor(each.label()), run.plan().selection()));
    }
    return orders;
  }

  @Override
  public void close() throws IOException {
    scope.close();
    reader.close();
  }
}
