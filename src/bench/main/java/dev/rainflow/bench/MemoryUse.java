package dev.rainflow.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The memory of this process, in MB. The heap must be fixed and touched in advance, so that what is
 * resident beyond its size is native.
 *
 * @param heap what is in use after a full collection
 */
record MemoryUse(double resident, double outsideHeap, double heap) {
  static MemoryUse now() throws IOException {
    // Before the collection, which would free native memory that only waits for one.
    double resident = residentBytes();
    System.gc();
    MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
    double size = (double) heap.getInit();
    if (heap.getInit() < heap.getMax() || resident < size) {
      throw new IllegalStateException("run with -Xms equal to -Xmx, and -XX:+AlwaysPreTouch");
    }
    return new MemoryUse(resident / 1e6, (resident - size) / 1e6, (double) heap.getUsed() / 1e6);
  }

  private static double residentBytes() throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
      if (line.startsWith("VmRSS:")) {
        return 1024 * Double.parseDouble(line.replaceAll("\\D", ""));
      }
    }
    throw new IOException("/proc/self/status has no VmRSS");
  }
}
