package dev.rainflow.internal.unit;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The table of units: what a spelling measures, and its size. An unknown one has the size NaN.
 *
 * @param size in the base unit of its dimension
 */
public record Unit(Dimension dimension, double size) {
  /** What a unit measures. */
  public enum Dimension {
    /** No unit: empty, or a mark such as "-". */
    NONE,
    /** In MPa. */
    STRESS,
    /** In m/m. */
    STRAIN,
    /** In N·m. */
    MOMENT,
    /** In seconds. */
    TIME,
    /** In degrees. */
    ANGLE,
    /** In N. */
    FORCE,
    /** In m. */
    LENGTH,
    /** In V. */
    VOLTAGE,
    /** A bridge's output, in V/V. */
    VOLTAGE_RATIO,
    /** In g, be that grams or gravities. */
    G,
    /** In bar. A fluid's pressure is never taken for a stress. */
    PRESSURE,
    UNKNOWN
  }

  private static final double POUND_FORCE = 4.4482216152605;
  private static final double INCH = 0.0254;
  private static final double FOOT = 0.3048;
  private static final double PSI = POUND_FORCE / (INCH * INCH) / 1e6;
  private static final Unit UNKNOWN = new Unit(Dimension.UNKNOWN, Double.NaN);
  private static final String BRACKETS = "()[]{}";
  private static final String PRODUCT_SIGNS = " \t-–_*·⋅.^";

  /** Found in any case but for a leading MN, and with any product signs. */
  private static final Map<String, Unit> LOOSE = new HashMap<>();

  /** Found in any case, but not as products: N·s is not ns. */
  private static final Map<String, Unit> TIMES = new HashMap<>();

  /** Found only as written: mN is neither MN nor m·N. */
  private static final Map<String, Unit> STRICT = new HashMap<>();

  /** What marks a word as a unit. Names that channels also have, as "day" or "FL", do not. */
  private static final Set<String> SYMBOLS =
      Set.of(
          ("s sec seconds sek min h hr d hh:mm:ss m in inch ft g n nm newton newtons lb lbf lbs kip"
                  + " kips kgf pa bar psi ksi v volt volts a w ohm hz rpm rad deg grad ° degc degf"
                  + " k c °c °f % ‰ e ε eps strain microstrain counts cycles")
              .split(" "));

  static {
    add(LOOSE, Dimension.NONE, 1, " 1 none unitless dimensionless n/a");
    // F/LL and FL are how Bladed names its SI units.
    add(LOOSE, Dimension.STRESS, 1e-6, "pa pascal pascals n/m2 f/ll");
    add(LOOSE, Dimension.STRESS, 1e-3, "kpa kilopascal kilopascals kn/m2");
    add(LOOSE, Dimension.STRESS, 1, "mpa megapascal megapascals n/mm2 MN/m2");
    add(LOOSE, Dimension.STRESS, 10, "kn/cm2");
    add(LOOSE, Dimension.STRESS, 1e3, "gpa kn/mm2");
    add(LOOSE, Dimension.STRESS, PSI, "psi lbf/in2 lb/in2");
    add(LOOSE, Dimension.STRESS, 1e3 * PSI, "ksi kpsi kip/in2 kips/in2");
    add(LOOSE, Dimension.STRAIN, 1, "strain ε eps m/m mm/mm in/in");
    add(LOOSE, Dimension.STRAIN, 1e-2, "% %strain");
    add(LOOSE, Dimension.STRAIN, 1e-3, "‰ mm/m mε mstrain millistrain");
    add(LOOSE, Dimension.STRAIN, 1e-6, "um/m uin/in uε ue ueps ustr ustrain ustrains ppm");
    add(LOOSE, Dimension.STRAIN, 1e-6, "microstrain microstrains");
    add(LOOSE, Dimension.MOMENT, 1e-3, "nmm");
    add(LOOSE, Dimension.MOMENT, 1, "nm knmm newtonmetre newtonmeter fl");
    add(LOOSE, Dimension.MOMENT, 10, "kncm danm");
    add(LOOSE, Dimension.MOMENT, 1e3, "knm");
    add(LOOSE, Dimension.MOMENT, 1e6, "MNm");
    for (String force : new String[] {"lb", "lbs", "lbf", "kip", "kips", "klbf"}) {
      double newtons = (force.startsWith("k") ? 1e3 : 1) * POUND_FORCE;
      add(LOOSE, Dimension.MOMENT, newtons * FOOT, force + "ft ft" + force);
      add(LOOSE, Dimension.MOMENT, newtons * INCH, force + "in in" + force);
    }
    add(LOOSE, Dimension.ANGLE, 1, "deg degs degree degrees ° °n");
    add(LOOSE, Dimension.ANGLE, Math.toDegrees(1), "rad rads radian radians");
    add(TIMES, Dimension.TIME, 1e-9, "ns nsec nanos nanosecond nanoseconds");
    add(TIMES, Dimension.TIME, 1e-6, "us usec micros microsecond microseconds");
    add(TIMES, Dimension.TIME, 1e-3, "ms msec millis millisecond milliseconds");
    add(TIMES, Dimension.TIME, 1, "s sec secs second seconds sek sekunde sekunden");
    add(TIMES, Dimension.TIME, 60, "min mins minute minutes minuten");
    add(TIMES, Dimension.TIME, 3600, "h hr hrs hour hours std stunden");
    add(TIMES, Dimension.TIME, 86_400, "d day days tage");
    add(TIMES, Dimension.TIME, 1e-9, "nsecs nanosec nanosekunden нс 纳秒");
    add(TIMES, Dimension.TIME, 1e-6, "usecs usek microsec microsecs mikrosekunden мкс 微秒");
    add(TIMES, Dimension.TIME, 1e-3, "msecs msek millisec millisecs millisekunden мс 毫秒 ミリ秒");
    add(TIMES, Dimension.TIME, 1, "seconde secondes secondi seg segundos с сек 秒 초");
    add(TIMES, Dimension.TIME, 60, "minuti minutos мин 分 分钟");
    add(TIMES, Dimension.TIME, 3600, "stunde heures horas ч 小时");
    String[] prefixes = {"G", "M", "k", "K", "", "c", "m", "u"};
    double[] sizes = {1e9, 1e6, 1e3, 1e3, 1, 1e-2, 1e-3, 1e-6};
    for (int i = 0; i < prefixes.length; i++) {
      add(STRICT, Dimension.FORCE, sizes[i], prefixes[i] + "N");
      add(STRICT, Dimension.LENGTH, sizes[i], prefixes[i] + "m");
      add(STRICT, Dimension.VOLTAGE, sizes[i], prefixes[i] + "V");
      add(STRICT, Dimension.VOLTAGE_RATIO, sizes[i], prefixes[i] + "V/V");
      add(STRICT, Dimension.G, sizes[i], prefixes[i] + "g");
      add(STRICT, Dimension.PRESSURE, sizes[i], prefixes[i] + "bar");
    }
  }

  private static void add(Map<String, Unit> table, Dimension dimension, double size, String words) {
    for (String spelling : words.split(" ", -1)) {
      table.put(spelling, new Unit(dimension, size));
    }
  }

  /** Reads a unit as people write it, such as N/mm², µm/m, kN-m or [lbf ft]. */
  public static Unit of(String spelling) {
    String text = without(BRACKETS, normal(spelling)).strip();
    Unit unit = STRICT.get(text);
    if (unit == null) {
      unit = TIMES.get(without(".", text).toLowerCase(Locale.ROOT));
    }
    if (unit != null) {
      return unit;
    }
    String symbols = without(PRODUCT_SIGNS, text);
    int mega = symbols.startsWith("MN") ? 2 : 0;
    String key = symbols.substring(0, mega) + symbols.substring(mega).toLowerCase(Locale.ROOT);
    boolean misread = symbols.equals("mPa") || (key.equals("rads") && !symbols.equals(text));
    return misread ? UNKNOWN : LOOSE.getOrDefault(key, UNKNOWN);
  }

  /** Returns the size in the base unit of a dimension, or NaN if this measures something else. */
  public double sizeAs(Dimension wanted) {
    return dimension == wanted ? size : Double.NaN;
  }

  /** Returns how many of another unit make one of the first, or NaN if that is not known. */
  public static double ratio(String spelling, String other) {
    Unit unit = of(spelling);
    return areSame(spelling, other) ? 1 : unit.size / of(other).sizeAs(unit.dimension);
  }

  /** Returns whether two spellings name one unit. Unknown ones may differ in product signs. */
  public static boolean areSame(String spelling, String other) {
    Unit unit = of(spelling);
    return unit.equals(of(other))
        && (unit.dimension != Dimension.UNKNOWN || factors(spelling).equals(factors(other)));
  }

  /** Returns one text for all spellings of a unit. It is empty for no unit. */
  public static String canonical(String spelling) {
    Unit unit = of(spelling);
    return switch (unit.dimension) {
      case NONE -> "";
      case UNKNOWN -> factors(spelling);
      default -> unit.dimension.name().toLowerCase(Locale.ROOT) + " " + unit.size;
    };
  }

  /** Returns whether a word, such as a cell under a heading, is made of the symbols of units. */
  public static boolean looksLikeUnit(String word) {
    boolean hasPowers = word.contains("/") || word.contains("^");
    boolean any = false;
    int start = 0;
    for (int end = 0; end <= word.length(); end++) {
      char c = end < word.length() ? word.charAt(end) : ' ';
      if (" \t/*·⋅.^-²³".indexOf(c) >= 0 || (hasPowers && c >= '0' && c <= '9')) {
        if (end > start && !isSymbol(word.substring(start, end))) {
          return false;
        }
        any |= end > start;
        start = end + 1;
      }
    }
    return any;
  }

  private static boolean isSymbol(String factor) {
    String lower = factor.toLowerCase(Locale.ROOT);
    return SYMBOLS.contains(lower)
        || ("GMkhdcmuµμn".indexOf(factor.charAt(0)) >= 0 && SYMBOLS.contains(lower.substring(1)));
  }

  /** Has 2 for ², u for the micro sign and the Greek mu, and one sign for degrees. */
  private static String normal(String spelling) {
    String degrees = spelling.replace('º', '°').replace('˚', '°');
    return Normalizer.normalize(degrees, Normalizer.Form.NFKC).replace('μ', 'u').replace('−', '-');
  }

  /** A minus or a point before a digit belongs to the number: m·s-2 is not m·s2. */
  private static String factors(String spelling) {
    return normal(spelling)
        .strip()
        .replaceAll("^[(\\[{](.*)[)\\]}]$", "$1")
        .replaceAll("[-–.](?!\\d)|[\\s*·⋅^]", "");
  }

  private static String without(String signs, String text) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (signs.indexOf(text.charAt(i)) < 0) {
        kept.append(text.charAt(i));
      }
    }
    return kept.toString();
  }
}
