package dev.rainflow.cli.output;

import dev.rainflow.analysis.Analysis;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with rate and time left. It appears, and its library loads, only once work proves long. */
public final class ProgressDisplay implements Analysis.ProgressListener, AutoCloseable {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final int WIDTH = 78;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;

  public ProgressDisplay(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void progress(long bytes, long total) {
    if (bar == null && total > 0 && System.nanoTime() - start > DELAY_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setInitialMax(total)
              .startsFrom(bytes, Duration.ZERO)
              .setUnit(" MB", 1_000_000)
              .showSpeed(new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT)))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .setConsumer(new DelegatingProgressBarConsumer(terminal::status, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(bytes);
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      terminal.status("");
    }
  }
}
