package dev.rainflow.internal.ffi;

import dev.rainflow.internal.stubs.rfc_h;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The instruction sets that the core has code for, from slowest to fastest. */
public enum Kernel {
  PORTABLE,
  AVX2,
  AVX512,
  NEON;

  private static volatile @Nullable Kernel chosen;

  /** Returns the kernels that this CPU runs. */
  public static List<Kernel> supported() {
    NativeLibrary.require();
    int bits = rfc_h.rfc_supported_kernels();
    List<Kernel> kernels = new ArrayList<>();
    for (Kernel kernel : values()) {
      if ((bits >> kernel.id() & 1) != 0) {
        kernels.add(kernel);
      }
    }
    return kernels;
  }

  public static Kernel chosen() {
    Kernel kernel = chosen;
    if (kernel == null) {
      kernel = choose(System.getenv("RAINFLOW_KERNEL"));
      chosen = kernel;
    }
    return kernel;
  }

  static Kernel choose(@Nullable String wanted) {
    List<Kernel> supported = supported();
    if (wanted == null || wanted.isBlank()) {
      return supported.getLast();
    }
    List<String> labels = new ArrayList<>();
    for (Kernel kernel : supported) {
      if (kernel.label().equalsIgnoreCase(wanted.strip())) {
        return kernel;
      }
      labels.add(kernel.label());
    }
    throw new IllegalStateException(
        "RAINFLOW_KERNEL is '" + wanted + "', but this CPU runs only " + String.join(", ", labels));
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public int id() {
    return switch (this) {
      case PORTABLE -> rfc_h.RFC_KERNEL_PORTABLE();
      case AVX2 -> rfc_h.RFC_KERNEL_AVX2();
      case AVX512 -> rfc_h.RFC_KERNEL_AVX512();
      case NEON -> rfc_h.RFC_KERNEL_NEON();
    };
  }
}
