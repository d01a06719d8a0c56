package dev.rainflow.io.internal.tdms;

import static dev.rainflow.io.internal.message.Message.option;

import dev.rainflow.internal.unit.Unit;
import dev.rainflow.internal.unit.Unit.Dimension;
import dev.rainflow.io.internal.spi.Clock;
import dev.rainflow.io.internal.spi.Names;
import dev.rainflow.io.internal.spi.Remarks;
import java.time.Instant;
import java.time.ZoneOffset;

/** Reads a channel's time axis from its waveform properties. */
final class WaveformClock {
  private WaveformClock() {}

  static Clock of(TdmsObject channel, String name, Remarks remarks) {
    double step = channel.number("wf_increment", 0);
    if (step == 0) {
      return new Clock.Guess();
    }
    String unit = Names.unbracket(channel.text("wf_xunit_string"));
    double seconds = unit.isEmpty() ? 1 : Unit.of(unit).sizeAs(Dimension.TIME);
    double start = channel.number("wf_start_offset", 0) * seconds;
    if (step * seconds > 0 && Double.isFinite(step * seconds) && Double.isFinite(start)) {
      Instant origin =
          channel.properties.get("wf_start_time") instanceof LabviewTime stamp
              ? stamp.instant()
              : null;
      return new Clock.Even(start, step * seconds, origin, ZoneOffset.UTC);
    }
    remarks.note(
        "channel '"
            + name
            + "' has no times, since "
            + (Double.isNaN(seconds)
                ? "its axis is in '" + unit + "'"
                : "its wf_increment or wf_start_offset is not valid")
            + "; give ",
        option("--rate"));
    return new Clock.None();
  }
}
