package dev.rainflow.io.internal.openfast;

import dev.rainflow.io.internal.binary.Bytes;

/** Small .outb files: times 1, 1.5 and 2; channel Load 1, -2 and 3.5; channel Idle all zero. */
final class OutbFiles {
  private OutbFiles() {}

  static byte[] withId(int id) {
    int width = id == 4 ? 13 : 10;
    Bytes bytes = new Bytes().i16(id);
    if (id == 4) {
      bytes.i16(width);
    }
    bytes.i32(2, 3).f64(id == 1 ? new double[] {100, -50} : new double[] {1, 0.5});
    if (id != 3) {
      bytes.f32(4, 1).f32(10, -32_768);
    }
    bytes.i32(5).text("a run");
    bytes.padded(width, "Time", "Load", "Idle", "(s)", "(kN·m)", "(-)");
    if (id == 1) {
      bytes.i32(50, 100, 150);
    }
    return (id == 3
            ? bytes.f64(1, 0, -2, 0, 3.5, 0)
            : bytes.i16(14, -32_768, 2, -32_768, 24, -32_768))
        .toArray();
  }
}
