package dev.rainflow.archive.internal.query;

import dev.rainflow.archive.Gap;
import java.time.Instant;

/** Is hidden, so that a later release can add to {@link Gap}. */
public record GapValues(
    Instant from, Instant to, Gap.Cause cause, boolean isJoined, boolean isAtEdge) implements Gap {}
