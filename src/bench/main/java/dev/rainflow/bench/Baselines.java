package dev.rainflow.bench;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;

/** Calls csrc/bench/baselines.c, on the same memory that Rainflow is measured on. */
final class Baselines {
  private static final SymbolLookup LIBRARY =
      SymbolLookup.libraryLookup(BenchSignals.folder().resolve("baselines.so"), Arena.global());
  private static final MethodHandle TEXTBOOK = find("textbook", ADDRESS, JAVA_LONG, ADDRESS);
  private static final MethodHandle READ_ONCE = find("read_once", ADDRESS, JAVA_LONG);
  private static final MemorySegment STACK =
      Arena.global().allocate(JAVA_DOUBLE, BenchSignals.SAMPLES);

  private Baselines() {}

  /** Returns the DEL for m = 4 and Neq = 1. */
  static double textbook(MemorySegment signal) throws Throwable {
    return Math.pow(
        (double) TEXTBOOK.invokeExact(signal, (long) BenchSignals.SAMPLES, STACK), 0.25);
  }

  static double readOnce(MemorySegment signal) throws Throwable {
    return (double) READ_ONCE.invokeExact(signal, (long) BenchSignals.SAMPLES);
  }

  /**
   * The reference sketch of a vector kernel is there only if scripts/bench has found its source.
   */
  static boolean hasSketch() {
    return LIBRARY.find("sketch").isPresent();
  }

  static Work sketch(MemorySegment signal) {
    MethodHandle sketch = find("sketch", ADDRESS, JAVA_LONG);
    return () -> Math.pow((double) sketch.invokeExact(signal, (long) BenchSignals.SAMPLES), 0.25);
  }

  private static MethodHandle find(String name, MemoryLayout... arguments) {
    return Linker.nativeLinker()
        .downcallHandle(
            LIBRARY.find(name).orElseThrow(), FunctionDescriptor.of(JAVA_DOUBLE, arguments));
  }
}
