package dev.rainflow;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Feeds the channels of frames to their contexts, a tile at a time while it is in the cache. */
final class Frames {
  private static final long TILE_BYTES = 1 << 18;

  /** With fewer, each feed is mostly overhead. */
  private static final long MIN_TILE_FRAMES = 2048;

  private static final long MAX_TILE_BYTES = 1 << 24;
  private static final long FRAMES_BEFORE_INTERRUPT = 1 << 18;

  private final SampleLayout[] layouts;

  /** A context that has stopped is null. */
  private final @Nullable RainflowContext[] contexts;

  private @Nullable RuntimeException failure;

  Frames(List<SampleLayout> layouts, List<RainflowContext> contexts) {
    if (layouts.size() != contexts.size() || layouts.isEmpty()) {
      throw new IllegalArgumentException(
          ("give one layout and one context for each channel, not " + layouts.size())
              + (" and " + contexts.size()));
    }
    if (new HashSet<>(contexts).size() != contexts.size()) {
      throw new IllegalArgumentException("a context counts one channel, but is given for several");
    }
    this.layouts = layouts.toArray(new SampleLayout[0]);
    this.contexts = List.copyOf(contexts).toArray(new RainflowContext[0]);
  }

  void feed(MemorySegment frames) {
    long stride = layouts[0].stride();
    for (SampleLayout layout : layouts) {
      if (layout.stride() != stride) {
        throw new IllegalArgumentException(
            "the channels of a frame share one stride, not " + stride + " and " + layout.stride());
      }
      layout.samplesIn(frames);
    }
    long most = Math.max(1, MAX_TILE_BYTES / stride);
    long tile = Math.min(Math.max(TILE_BYTES / stride, MIN_TILE_FRAMES), most) * stride;
    try (Arena arena = Arena.ofConfined()) {
      // Heap frames are copied here once, and not by each context.
      MemorySegment copy =
          frames.isNative() ? null : arena.allocate(Math.min(tile, frames.byteSize()));
      for (long at = 0; at < frames.byteSize(); at += tile) {
        if (at / stride >= FRAMES_BEFORE_INTERRUPT && Thread.currentThread().isInterrupted()) {
          fail(new CancellationException("the feed was interrupted at its frame " + at / stride));
          break;
        }
        MemorySegment part = frames.asSlice(at, Math.min(tile, frames.byteSize() - at));
        feedTile(
            copy == null ? part : copy.asSlice(0, part.byteSize()).copyFrom(part), at / stride);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void feedTile(MemorySegment tile, long firstFrame) {
    for (int channel = 0; channel < contexts.length; channel++) {
      RainflowContext context = contexts[channel];
      try {
        if (context != null) {
          context.feed(tile, layouts[channel].after(firstFrame));
        }
      } catch (RuntimeException e) {
        contexts[channel] = null;
        fail(e instanceof BadSampleException bad ? new BadSampleException(channel, bad) : e);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A shared sink may throw one exception twice.
  private void fail(RuntimeException e) {
    if (failure == null) {
      failure = e;
    } else if (failure != e) {
      failure.addSuppressed(e);
    }
  }
}
