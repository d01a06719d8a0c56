package dev.rainflow.archive.internal.store;

import dev.rainflow.archive.StoredChannel;
import dev.rainflow.archive.Windowing;
import java.time.Instant;

/** Is hidden, so that a later release can add to {@link StoredChannel}. */
public record StoredChannelValues(
    String name, String unit, String recipe, Windowing windowing, Instant from, Instant to)
    implements StoredChannel {}
