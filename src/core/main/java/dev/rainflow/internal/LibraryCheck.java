package dev.rainflow.internal;

import dev.rainflow.internal.stubs.rfc_bin;
import dev.rainflow.internal.stubs.rfc_cursor;
import dev.rainflow.internal.stubs.rfc_cycle;
import dev.rainflow.internal.stubs.rfc_cycles;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_point;
import dev.rainflow.internal.stubs.rfc_points;
import dev.rainflow.internal.stubs.rfc_power_sum;
import dev.rainflow.internal.stubs.rfc_stack;
import dev.rainflow.internal.stubs.rfc_totals;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.SymbolLookup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether the library that was loaded is one that the stubs can call. */
final class LibraryCheck {
  static final List<String> FUNCTIONS =
      List.of(
          "rfc_supported_kernels",
          "rfc_fastest_kernel",
          "rfc_layout",
          "rfc_feed",
          "rfc_find_reversals",
          "rfc_close_cycles",
          "rfc_count_points",
          "rfc_treat_residue");

  private LibraryCheck() {}

  /** Returns what is wrong with it, as the rest of a sentence, or null. */
  static @Nullable String misfit() {
    SymbolLookup symbols = SymbolLookup.loaderLookup();
    if (symbols.find("rfc_abi_version").isEmpty()) {
      return "is not Rainflow's library";
    }
    if (rfc_h.rfc_abi_version() != rfc_h.RFC_ABI_VERSION()) {
      return ("has interface version " + rfc_h.rfc_abi_version())
          + (", and this jar needs " + rfc_h.RFC_ABI_VERSION());
    }
    // A release can add a function and keep the version.
    for (String function : FUNCTIONS) {
      if (symbols.find(function).isEmpty()) {
        return "is of another release, without " + function;
      }
    }
    try (Arena arena = Arena.ofConfined()) {
      for (GroupLayout struct : structs()) {
        String name = struct.name().orElseThrow();
        if (rfc_h.rfc_layout(arena.allocateFrom(name)) != struct.byteSize()) {
          return "is of another release, whose " + name + " has another size";
        }
      }
    }
    return null;
  }

  static List<GroupLayout> structs() {
    return List.of(
        rfc_point.layout(),
        rfc_cycle.layout(),
        rfc_points.layout(),
        rfc_cycles.layout(),
        rfc_cursor.layout(),
        rfc_power_sum.layout(),
        rfc_bin.layout(),
        rfc_totals.layout(),
        rfc_stack.layout());
  }
}
