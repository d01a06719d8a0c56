package dev.rainflow.internal.ffi;

import dev.rainflow.internal.stubs.rfc_bin;
import dev.rainflow.internal.stubs.rfc_cursor;
import dev.rainflow.internal.stubs.rfc_cycle;
import dev.rainflow.internal.stubs.rfc_cycles;
import dev.rainflow.internal.stubs.rfc_damage;
import dev.rainflow.internal.stubs.rfc_format;
import dev.rainflow.internal.stubs.rfc_h;
import dev.rainflow.internal.stubs.rfc_point;
import dev.rainflow.internal.stubs.rfc_points;
import dev.rainflow.internal.stubs.rfc_power_sum;
import dev.rainflow.internal.stubs.rfc_sn_line;
import dev.rainflow.internal.stubs.rfc_stack;
import dev.rainflow.internal.stubs.rfc_totals;
import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.SymbolLookup;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides whether the library that was loaded is one that the stubs can call. */
final class LibraryCheck {
  private LibraryCheck() {}

  /** Returns what is wrong with it, as the rest of a sentence, or null. */
  static @Nullable String misfit() {
    SymbolLookup symbols = SymbolLookup.loaderLookup();
    if (symbols.find("rfc_version").isEmpty()) {
      return "is not Rainflow's library";
    }
    // One with the same interface would run, but without this release's corrections.
    if (rfc_h.rfc_version() != rfc_h.RFC_VERSION()) {
      return "is of release "
          + release(rfc_h.rfc_version())
          + ", and this jar of "
          + release(rfc_h.RFC_VERSION());
    }
    if (rfc_h.rfc_abi_version() != rfc_h.RFC_ABI_VERSION()) {
      return ("has interface version " + rfc_h.rfc_abi_version())
          + (", and this jar needs " + rfc_h.RFC_ABI_VERSION());
    }
    try (Arena arena = Arena.ofConfined()) {
      for (GroupLayout struct : structs()) {
        String name = struct.name().orElseThrow();
        if (rfc_h.rfc_layout(arena.allocateFrom(name)) != struct.byteSize()) {
          return "is of another build, whose " + name + " has another size";
        }
      }
    }
    return null;
  }

  static String release(int version) {
    return version / 10_000 + "." + version / 100 % 100 + "." + version % 100;
  }

  static List<GroupLayout> structs() {
    return List.of(
        rfc_point.layout(),
        rfc_cycle.layout(),
        rfc_points.layout(),
        rfc_cycles.layout(),
        rfc_format.layout(),
        rfc_cursor.layout(),
        rfc_power_sum.layout(),
        rfc_bin.layout(),
        rfc_totals.layout(),
        rfc_sn_line.layout(),
        rfc_damage.layout(),
        rfc_stack.layout());
  }
}
