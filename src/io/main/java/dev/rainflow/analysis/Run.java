package dev.rainflow.analysis;

import dev.rainflow.io.ReadOptions;
import dev.rainflow.io.Recording;
import dev.rainflow.io.RecordingException;
import dev.rainflow.io.internal.message.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of an analysis: shares its records, or the channels of a lone one, among the threads. */
final class Run<R> {
  /** Below so many samples, opening a file once per thread costs more than it gains. */
  private static final long SHARED_SAMPLES = 1 << 23;

  private final Analysis analysis;
  private final List<List<Input>> records = new ArrayList<>();
  private final Progress progress;
  private final Function<String, ? extends ChannelTask<R>> tasks;
  private final Object taskLock = new Object();
  private @Nullable Map<String, Span> overallSpans;

  Run(Analysis analysis, List<Input> inputs, Function<String, ? extends ChannelTask<R>> tasks) {
    this.analysis = analysis;
    this.progress = new Progress(inputs, analysis.progress);
    this.tasks = tasks;
    if (analysis.concatenate && !inputs.isEmpty()) {
      records.add(inputs);
    } else {
      for (Input input : inputs) {
        records.add(List.of(input));
      }
    }
  }

  ReadOptions readOptions() {
    return analysis.readOptions;
  }

  ChannelSelection selection() {
    return analysis.selection;
  }

  Progress progress() {
    return progress;
  }

  boolean channelByChannel() {
    return analysis.order == Analysis.Order.CHANNEL_BY_CHANNEL;
  }

  boolean hasOneRecord() {
    return records.size() == 1;
  }

  ChannelTask<R> taskFor(String channel) {
    synchronized (taskLock) {
      return Objects.requireNonNull(tasks.apply(channel), () -> "there is no task for " + channel);
    }
  }

  void execute(Analysis.Listener<R> listener) {
    int threads = analysis.threads;
    if (threads == 1 || records.size() < 2 || channelByChannel()) {
      for (List<Input> record : records) {
        count(record, threads, listener);
      }
      return;
    }
    InOrder.run(
        records.size(),
        threads,
        index -> {
          Events<R> events = new Events<>();
          count(records.get(index), Math.max(1, threads / records.size()), events);
          return events;
        },
        events -> events.replay(listener));
  }

  /** A record that cannot be read has no part in them, and says so when it is counted. */
  synchronized Map<String, Span> overallSpans() {
    if (overallSpans == null) {
      Map<String, Span> all = new HashMap<>();
      InOrder.run(
          records.size(),
          analysis.threads,
          index -> {
            try (RecordRun<R> record =
                new RecordRun<>(this, records.get(index), 1, new Events<>())) {
              return record.spans(record.choose());
            } catch (IOException e) {
              return Map.<String, Span>of();
            }
          },
          spans -> spans.forEach((name, span) -> all.merge(name, span, Span::union)));
      overallSpans = all;
    }
    return overallSpans;
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the analysis was interrupted");
    }
  }

  static void report(Input input, IOException e, Analysis.Listener<?> listener) {
    stopIfInterrupted(); // An interrupt closes a file channel, which is no fault of the file.

    if (!(e instanceof RecordingException refusal)) {
      listener.failure(input.name() + ": it cannot be read: " + e);
    } else if (refusal.isUnrecognised() && input.foundInFolder()) {
      listener.note(input.name() + ": passed over, since it is not a recording");
    } else {
      listener.failure(Message.from(e).forCommandLine());
    }
  }

  private void count(List<Input> parts, int threads, Analysis.Listener<R> listener) {
    try (RecordRun<R> record = new RecordRun<>(this, parts, threads, listener)) {
      Recording first = record.recording();
      List<String> names = new ArrayList<>();
      for (Chosen each : selection().named(first.channels())) {
        names.add(each.label());
      }
      listener.opened(
          new Analysis.HeaderValues(
              record.label(),
              first.format(),
              first.channels(),
              List.copyOf(names),
              first.assumptions()));
      List<Chosen> chosen = record.choose();
      if (threads > 1 && isWorthSharing(parts, chosen)) {
        share(parts, chosen, Math.min(threads, chosen.size()), listener);
      } else {
        record.count(chosen);
      }
    } catch (IOException e) {
      report(parts.getFirst(), e, listener);
    }
    for (Input part : parts) {
      progress.reached(part, 1);
    }
  }

  /** Only a binary file knows its rows; text is parsed on all threads by its reader. */
  private boolean isWorthSharing(List<Input> parts, List<Chosen> chosen) {
    long samples = 0;
    for (Chosen each : chosen) {
      samples += Math.min(SHARED_SAMPLES, each.channel().rows().orElse(0));
    }
    return analysis.order == Analysis.Order.ANY
        && chosen.size() > 1
        && samples >= SHARED_SAMPLES
        && !parts.getFirst().isPipe()
        && chosen.stream().noneMatch(each -> taskFor(each.label()) instanceof DirectionalLoads);
  }

  private void share(
      List<Input> parts, List<Chosen> chosen, int shares, Analysis.Listener<R> listener) {
    Analysis.Listener<R> once = withoutRepeats(listener);
    InOrder.run(
        shares,
        shares,
        index -> {
          Events<R> events = new Events<>();
          try (RecordRun<R> record = new RecordRun<>(this, parts, 1, events)) {
            record.count(
                chosen.subList(
                    chosen.size() * index / shares, chosen.size() * (index + 1) / shares));
          } catch (IOException e) {
            report(parts.getFirst(), e, events);
          }
          return events;
        },
        events -> events.replay(once));
  }

  /** Each share meets the file's own notes and faults. */
  private static <R> Analysis.Listener<R> withoutRepeats(Analysis.Listener<R> listener) {
    Set<String> told = new HashSet<>();
    return new Analysis.Listener<>() {
      @Override
      public void result(Signal signal, R result) {
        listener.result(signal, result);
      }

      @Override
      public void note(String message) {
        if (told.add(message)) {
          listener.note(message);
        }
      }

      @Override
      public void failure(String message) {
        if (told.add(message)) {
          listener.failure(message);
        }
      }
    };
  }
}
