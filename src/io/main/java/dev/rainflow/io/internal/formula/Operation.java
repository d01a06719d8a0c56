package dev.rainflow.io.internal.formula;

import java.util.List;

/**
 * What a formula can do to numbers. NaN passes through comparisons too. The functions are those of
 * {@link StrictMath}, so that every machine stores the same digits.
 */
enum Operation {
  ADD(2, "+"),
  SUBTRACT(2, "-"),
  MULTIPLY(2, "*"),
  DIVIDE(2, "/"),
  NEGATE(1, "-"),
  LESS(2, "<"),
  AT_MOST(2, "<="),
  GREATER(2, ">"),
  AT_LEAST(2, ">="),
  EQUAL(2, "=="),
  UNEQUAL(2, "!="),
  AND(2, "&&"),
  OR(2, "||"),
  NOT(1, "!"),
  IF(3, "if where"),
  POWER(2, "pow"),
  MOD(2, "mod"),
  MIN(2, "min"),
  MAX(2, "max"),
  HYPOT(2, "hypot"),
  ATAN2(2, "atan2 arctan2"),
  ABS(1, "abs"),
  SIGN(1, "sign"),
  SQRT(1, "sqrt"),
  CBRT(1, "cbrt"),
  EXP(1, "exp"),
  LN(1, "ln log"),
  LOG10(1, "log10"),
  SIN(1, "sin"),
  COS(1, "cos"),
  TAN(1, "tan"),
  ASIN(1, "asin arcsin"),
  ACOS(1, "acos arccos"),
  ATAN(1, "atan arctan"),
  SINH(1, "sinh"),
  COSH(1, "cosh"),
  TANH(1, "tanh"),
  FLOOR(1, "floor"),
  CEIL(1, "ceil"),
  ROUND(1, "round"),
  RADIANS(1, "radians"),
  DEGREES(1, "degrees");

  final int operands;
  private final String spellings;

  Operation(int operands, String spellings) {
    this.operands = operands;
    this.spellings = spellings;
  }

  /** Returns the signs or names that it goes by. Archives store the first. */
  List<String> spellings() {
    return List.of(spellings.split(" ", -1));
  }

  boolean isFunction() {
    return Character.isLetter(spellings.charAt(0));
  }

  boolean takesAnyNumber() {
    return this == MIN || this == MAX || this == HYPOT;
  }

  /** Ignores operands that it does not take. The cheap ones have loops that the JIT vectorises. */
  void apply(double[] a, double[] b, double[] c, double[] into, int rows) {
    switch (this) {
      case ADD -> add(a, b, into, rows);
      case SUBTRACT -> subtract(a, b, into, rows);
      case MULTIPLY -> multiply(a, b, into, rows);
      case DIVIDE -> divide(a, b, into, rows);
      case NEGATE -> negate(a, into, rows);
      case SQRT -> sqrt(a, into, rows);
      case POWER -> power(a, b, into, rows);
      case HYPOT -> hypot(a, b, into, rows);
      default -> {
        for (int row = 0; row < rows; row++) {
          into[row] = of(a[row], b[row], c[row]);
        }
      }
    }
  }

  private double of(double a, double b, double c) {
    return switch (this) {
      case LESS -> truth(a < b, a, b);
      case AT_MOST -> truth(a <= b, a, b);
      case GREATER -> truth(a > b, a, b);
      case AT_LEAST -> truth(a >= b, a, b);
      case EQUAL -> truth(a == b, a, b);
      case UNEQUAL -> truth(a != b, a, b);
      case AND -> a == 0 ? 0 : truth(b != 0, a, b);
      case OR -> Math.abs(a) > 0 ? 1 : truth(b != 0, a, b);
      case NOT -> truth(a == 0, a, a);
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
      case MOD -> a % b != 0 && (a < 0) != (b < 0) ? a % b + b : a % b;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ATAN2 -> StrictMath.atan2(a, b);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case CBRT -> StrictMath.cbrt(a);
      case EXP -> StrictMath.exp(a);
      case LN -> StrictMath.log(a);
      case LOG10 -> StrictMath.log10(a);
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case TAN -> StrictMath.tan(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN -> StrictMath.atan(a);
      case SINH -> StrictMath.sinh(a);
      case COSH -> StrictMath.cosh(a);
      case TANH -> StrictMath.tanh(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Math.rint(a);
      case RADIANS -> Math.toRadians(a);
      case DEGREES -> Math.toDegrees(a);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, SQRT, POWER, HYPOT ->
          throw new AssertionError(this + " has a loop of its own");
    };
  }

  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }

  private static void add(double[] a, double[] b, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      into[row] = a[row] + b[row];
    }
  }

  private static void subtract(double[] a, double[] b, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      into[row] = a[row] - b[row];
    }
  }

  private static void multiply(double[] a, double[] b, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      into[row] = a[row] * b[row];
    }
  }

  private static void divide(double[] a, double[] b, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      into[row] = a[row] / b[row];
    }
  }

  private static void negate(double[] a, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      into[row] = -a[row];
    }
  }

  private static void sqrt(double[] a, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      into[row] = Math.sqrt(a[row]);
    }
  }

  private static void power(double[] a, double[] b, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      into[row] = b[row] == 2 ? a[row] * a[row] : StrictMath.pow(a[row], b[row]);
    }
  }

  /** The library's is many times slower, and is needed only where a square leaves the range. */
  private static void hypot(double[] a, double[] b, double[] into, int rows) {
    for (int row = 0; row < rows; row++) {
      double squares = a[row] * a[row] + b[row] * b[row];
      into[row] =
          squares > 1e-280 && squares < 1e280
              ? Math.sqrt(squares)
              : StrictMath.hypot(a[row], b[row]);
    }
  }
}
