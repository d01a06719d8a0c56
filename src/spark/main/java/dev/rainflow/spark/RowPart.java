package dev.rainflow.spark;

import dev.rainflow.analysis.Analysis;
import dev.rainflow.analysis.ChannelTask;
import dev.rainflow.analysis.SampleFeed;
import dev.rainflow.io.RecordingException;
import java.util.function.Function;

/** A run of one key's rows, which are pushed the way that a file's take. */
final class RowPart implements Part {
  static final String CHANNEL = "value";

  private final RowCursor cursor;
  private final String unit;
  private final String name;

  RowPart(RowCursor cursor, String unit) {
    this.cursor = cursor;
    this.unit = unit;
    name = cursor.key() + " from " + cursor.spell(cursor.time());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public <R> void run(
      Analysis.Builder analysis,
      Function<String, ChannelTask<R>> tasks,
      Analysis.Listener<R> listener) {
    SampleFeed.Builder rows = SampleFeed.builder(name).channel(CHANNEL, unit);
    cursor.origin().ifPresent(rows::origin);
    try (SampleFeed feed = rows.open(analysis, tasks, listener)) {
      pushAll(feed);
      feed.finish();
    } catch (RecordingException e) {
      listener.failed(e);
    }
  }

  private void pushAll(SampleFeed feed) throws RecordingException {
    double lastTime = Double.NaN;
    double lastValue = Double.NaN;
    for (; cursor.isInPart(); cursor.advance()) {
      double time = cursor.time();
      double value = cursor.value();
      if (time == lastTime && value != lastValue && Double.compare(value, lastValue) != 0) {
        throw new RecordingException(
            name,
            ("two rows at " + cursor.spell(time) + " have different values, and rows have no")
                + " order but their time; drop one, or give finer times");
      }
      feed.push(time, value);
      lastTime = time;
      lastValue = value;
    }
  }
}
