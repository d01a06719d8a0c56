package dev.rainflow.io.internal.tob1;

import dev.rainflow.io.internal.binary.Coding;
import dev.rainflow.io.internal.spi.NumberType;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A type in the header's last line.
 *
 * @param coding null if the field is not read
 * @param isLabel whether it holds text, a date or flags, which are no loads
 */
record Tob1Type(int bytes, @Nullable Coding coding, boolean isLabel) {
  private static final Pattern TEXT = Pattern.compile("ASCII\\(([1-9]\\d{0,6})\\)");

  /** Returns null for a type of unknown size. */
  static @Nullable Tob1Type of(String name) {
    Matcher text = TEXT.matcher(name);
    if (text.matches()) {
      return new Tob1Type(Integer.parseInt(text.group(1)), null, true);
    }
    return switch (name.toUpperCase(Locale.ROOT)) {
      case "IEEE4", "IEEE4L" -> little(NumberType.F32);
      case "IEEE8", "IEEE8L" -> little(NumberType.F64);
      case "LONG" -> little(NumberType.I32);
      case "ULONG" -> little(NumberType.U32);
      case "SHORT" -> little(NumberType.I16);
      case "USHORT" -> little(NumberType.U16);
      case "BOOL" -> little(NumberType.I8);
      case "IEEE4B" -> big(NumberType.F32);
      case "IEEE8B" -> big(NumberType.F64);
      case "INT2", "BOOL2" -> big(NumberType.I16);
      case "UINT2" -> big(NumberType.U16);
      case "INT4", "BOOL4" -> big(NumberType.I32);
      case "UINT4" -> big(NumberType.U32);
      case "FP2" -> new Tob1Type(2, new Fp2(), false);
      case "FP4" -> new Tob1Type(4, null, false);
      case "BOOL8" -> new Tob1Type(1, null, true);
      case "SECNANO", "NSEC" -> new Tob1Type(8, null, true);
      default -> null;
    };
  }

  private static Tob1Type little(NumberType type) {
    return new Tob1Type(type.bytes(), Coding.Plain.littleEndian(type), false);
  }

  private static Tob1Type big(NumberType type) {
    return new Tob1Type(type.bytes(), new Coding.Plain(type, ByteOrder.BIG_ENDIAN), false);
  }

  /** A sign, two bits for the decimal places, and 13 for the digits. */
  private static final class Fp2 implements Coding.Converted {
    private static final Coding STORED = new Coding.Plain(NumberType.U16, ByteOrder.BIG_ENDIAN);
    private static final double[] DIVISORS = {1, 10, 100, 1000};
    private static final int NAN = 0x9ffe;
    private static final int INFINITY = 0x1fff;

    @Override
    public Coding stored() {
      return STORED;
    }

    @Override
    public void convert(double[] values, int from, int to) {
      for (int i = from; i < to; i++) {
        int bits = (int) values[i];
        double size = (bits & 0x1fff) / DIVISORS[(bits >> 13) & 3];
        boolean mark = bits == NAN || (bits & 0x7fff) == INFINITY;
        values[i] = mark ? Double.NaN : bits < 0x8000 ? size : -size;
      }
    }

    @Override
    public String whyMissing() {
      return "the logger stored NAN or INF";
    }
  }
}
