package dev.rainflow.archive;

import java.time.Instant;

/** Is hidden, so that a later release can add to {@link StoredChannel}. */
record StoredChannelValues(String name, String unit, Windowing windowing, Instant from, Instant to)
    implements StoredChannel {}
