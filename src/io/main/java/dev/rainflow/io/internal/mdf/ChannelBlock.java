package dev.rainflow.io.internal.mdf;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CN block: what kind of channel it describes, and whether its values can be read. */
final class ChannelBlock {
  static final int FIELD_BYTES = 20;
  static final String BUS_FRAMES =
      "raw bus frames are not supported; decode them to signals with the bus database first";

  private static final int VALUE = 0;
  private static final int MASTER = 2;
  private static final int VIRTUAL_MASTER = 3;
  private static final int STREAM_POSITION = 4;
  private static final int VIRTUAL = 6;
  private static final int LAST_NUMERIC_TYPE = 5;
  private static final int ALL_INVALID = 1;
  private static final int INVALIDATION_BIT = 2;
  private static final int BUS_EVENT = 1 << 10;

  final Validity validity;

  /** What a master measures: 1 time, 2 angle, 3 distance, 4 index. */
  final int sync;

  private final ChannelGroup group;
  private final String composition;
  private final int kind;
  private final int type;
  private final int bitOffset;
  private final long byteOffset;
  private final long bits;
  private final boolean busEvent;

  /**
   * Reads the fields.
   *
   * @param composition the kind of block that describes the channel's parts, or an empty string
   * @param outer the validity of the structure that the channel is part of
   */
  ChannelBlock(MdfBlock block, ChannelGroup group, String composition, Validity outer) {
    this.group = group;
    this.composition = composition;
    kind = block.u8(0);
    sync = block.u8(1);
    type = isVirtual() ? 0 : block.u8(2);
    bitOffset = block.u8(3);
    byteOffset = block.u32(4);
    bits = block.u32(8);
    long flags = block.u32(12);
    busEvent = group.isBusLog() || (flags & BUS_EVENT) != 0;
    // Some writers leave the flag set in groups that have no such bits.
    boolean hasBit = (flags & INVALIDATION_BIT) != 0 && group.invalidationBytes() > 0;
    if ((flags & ALL_INVALID) != 0) {
      validity = new Validity(true, List.of());
    } else {
      validity = hasBit ? outer.withBit(8 * group.dataBytes() + block.u32(16)) : outer;
    }
  }

  boolean isMaster() {
    return kind == MASTER || kind == VIRTUAL_MASTER;
  }

  boolean hasMembers() {
    return composition.equals("CN") && kind == VALUE && !busEvent;
  }

  /** Returns what the channel holds instead of numbers, if it is no loss to pass over it. */
  @Nullable String otherContent(ValueConversion conversion) {
    if (hasMembers() && (type > LAST_NUMERIC_TYPE || layoutFault() != null)) {
      return "a structure, whose members follow";
    }
    if (busEvent || !composition.isEmpty()) {
      return null;
    }
    if (kind == STREAM_POSITION) {
      return "positions in an attached stream";
    }
    return switch (type) {
      case 6, 7, 8, 9, 17 -> "text";
      case 10, 11, 12 -> "bytes";
      case 13, 14 -> "dates";
      default -> conversion instanceof ValueConversion.Text ? "codes that stand for texts" : null;
    };
  }

  /** Returns why a channel that may hold loads cannot be read. */
  @Nullable String refusal(ValueConversion conversion) {
    if (busEvent) {
      return BUS_FRAMES;
    }
    if (composition.equals("CA")) {
      return "arrays are not supported";
    }
    if (!(kind == VALUE || isMaster() || isVirtual()) || !(composition.isEmpty() || hasMembers())) {
      return "data of variable length are not supported";
    }
    if (type > LAST_NUMERIC_TYPE) {
      return type == 15 || type == 16
          ? "complex numbers are not supported"
          : "data type " + type + " is unknown";
    }
    if (conversion instanceof ValueConversion.Refused(String reason)) {
      return reason;
    }
    if (conversion instanceof ValueConversion.Text) {
      return "the values are codes that stand for texts";
    }
    for (long bit : validity.bits()) {
      if (bit / 8 >= group.recordBytes()) {
        return "the invalidation bit lies outside the record";
      }
    }
    return isVirtual() ? null : layoutFault();
  }

  /** Returns how to read a channel that has no refusal. */
  ChannelDecoder signal(ValueConversion conversion) {
    BitField field =
        isVirtual() ? null : new BitField(type, (int) byteOffset, bitOffset, (int) bits);
    return new ChannelDecoder(field, conversion, validity);
  }

  private @Nullable String layoutFault() {
    long end = bitOffset + bits;
    boolean floating = type / 2 == 2;
    if (bits == 0 || end > 64 || (floating && bits != 16 && bits != 32 && bits != 64)) {
      return "numbers of " + bits + " bits from bit " + bitOffset + " are not supported";
    }
    boolean inside = byteOffset + (end + 7) / 8 <= group.dataBytes();
    return inside ? null : "the value lies outside the record";
  }

  private boolean isVirtual() {
    return kind == VIRTUAL_MASTER || kind == VIRTUAL;
  }
}
