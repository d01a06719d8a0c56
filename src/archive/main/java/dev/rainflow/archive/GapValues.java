package dev.rainflow.archive;

import java.time.Instant;

/** Is hidden, so that a later release can add to {@link Gap}. */
record GapValues(Instant from, Instant to, Gap.Cause cause, boolean isJoined, boolean isAtEdge)
    implements Gap {}
