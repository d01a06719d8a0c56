package dev.rainflow.io.internal.mdf;

/** A CG block: one kind of record. */
record ChannelGroup(MdfBlock block) {
  static final int FIELD_BYTES = 32;

  long id() {
    return block.fields().getLong(0);
  }

  long statedRecords() {
    return block.fields().getLong(8);
  }

  /** Such a group has no channels, and each of its records begins with its length. */
  boolean hasVariableLength() {
    return (block.u16(16) & 1) != 0;
  }

  boolean isBusLog() {
    return (block.u16(16) & 2) != 0;
  }

  boolean hasRemoteMaster() {
    return (block.u16(16) & 8) != 0;
  }

  long dataBytes() {
    return block.u32(24);
  }

  long invalidationBytes() {
    return block.u32(28);
  }

  /** Returns the size without the record's id. */
  long recordBytes() {
    return dataBytes() + invalidationBytes();
  }
}
