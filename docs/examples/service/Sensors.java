package service;

import dev.rainflow.RainflowContext;
import dev.rainflow.RainflowCount;
import dev.rainflow.SampleType;
import dev.rainflow.Spectrum;
import dev.rainflow.Timeline;
import dev.rainflow.fatigue.DamageModel;
import dev.rainflow.fatigue.SnCurve;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A timeline for each sensor. One that is in the map is on disk, and never changes. */
final class Sensors {
  private static final int MAX_SENSORS = 100;
  private static final int WINDOW_SECONDS = 10;
  private static final int WINDOWS = 60;
  private static final DamageModel DETAIL = DamageModel.of(SnCurve.builtIn("dnv-2016:air:D"));
  private static final RainflowContext.Builder COUNTING =
      RainflowContext.builder().exponents(4, 10).damage(DETAIL).maxResidue(131_072);

  private final Store store;
  private final Map<String, Timeline> byName = new ConcurrentHashMap<>();

  Sensors(Store store) throws IOException {
    this.store = store;
    // The merge refuses a timeline that was stored with other settings.
    store.forEach((name, stored) -> byName.put(name, empty(rateOf(stored)).merge(stored)));
  }

  /** Counts and stores a block, and tells what became of its samples. */
  synchronized String add(String name, int rate, long first, boolean gap, byte[] block)
      throws Refusal, IOException {
    if (!byName.containsKey(name) && byName.size() >= MAX_SENSORS) {
      throw new Refusal(507, "there is room for " + MAX_SENSORS + " sensors, and it is taken");
    }
    Timeline known = byName.getOrDefault(name, empty(rate));
    if (rateOf(known) != rate) {
      throw new Refusal(409, "the sensor's rate is " + rateOf(known) + ", not " + rate);
    }
    // One wrong position would move the watermark past all the blocks to come.
    if (!gap && first - known.end() > WINDOWS * known.windowLength()) {
      throw new Refusal(409, "next is " + known.end() + "; a jump of ten minutes needs gap=true");
    }
    Timeline changed = empty(rate).merge(known);
    // Settling makes room, if the residue is near its limit.
    changed.settle(windowsEnd(changed, first) - WINDOWS * changed.windowLength());
    changed.add(first, MemorySegment.ofArray(block), SampleType.FLOAT64);
    changed.settle(windowsEnd(changed, changed.end()) - WINDOWS * changed.windowLength());
    // If the damage overflows, this throws before the block is stored.
    period(changed.count(), rate);
    store.save(name, changed);
    byName.put(name, changed);
    return "{\"next\": %s, \"repeated\": %s, \"late\": %s}\n"
        .formatted(
            changed.end(),
            changed.repeatedSamples() - known.repeatedSamples(),
            changed.lateSamples() - known.lateSamples());
  }

  /** Returns the loads as JSON. Numbers go by %s, which has no locale. */
  String loads(String name) throws Refusal {
    Timeline timeline = byName.get(name);
    if (timeline == null) {
      throw new Refusal(404, "no block of this sensor has been counted");
    }
    int rate = rateOf(timeline);
    return """
    {"sensor": "%s", "rate": %s, "next": %s, "holes": %s,
     "method": "four-point", "residue": "half", "curve": "%s",
     "lastTenMinutes": %s,
     "sinceStart": %s}
    """
        .formatted(
            name,
            rate,
            timeline.end(),
            timeline.holes().stream().map(h -> "[" + h.from() + ", " + h.to() + "]").toList(),
            DETAIL.curve().name(),
            period(
                timeline.count(timeline.watermark(), windowsEnd(timeline, timeline.end())), rate),
            period(timeline.count(), rate));
  }

  /** Gives the 1 Hz loads: Neq is the number of seconds that have samples. */
  private static String period(RainflowCount count, int rate) {
    long samples = count.samples() - count.missingSamples();
    double seconds = (double) samples / rate;
    Spectrum spectrum = count.spectrum();
    return """
    {"from": %s, "samples": %s, "duration": %s, "damage": %s, "loads": [
      {"m": 4.0, "neq": %3$s, "del": %s},
      {"m": 10.0, "neq": %3$s, "del": %s}]}\
    """
        .formatted(
            count.start(),
            samples,
            seconds,
            DETAIL.damage(spectrum),
            spectrum.damageEquivalentLoad(4, seconds),
            spectrum.damageEquivalentLoad(10, seconds));
  }

  private static Timeline empty(int rate) {
    return Timeline.of(COUNTING, (long) WINDOW_SECONDS * rate);
  }

  private static int rateOf(Timeline timeline) {
    return (int) (timeline.windowLength() / WINDOW_SECONDS);
  }

  private static long windowsEnd(Timeline timeline, long position) {
    return Math.ceilDiv(position, timeline.windowLength()) * timeline.windowLength();
  }
}
