package dev.rainflow.io.internal.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Evaluates a formula on fixed arrays, an operation at a time. */
public final class Evaluator {
  @SuppressWarnings("ArrayRecordComponent") // They are meant to be shared.
  private record Instruction(Operation operation, double[] a, double[] b, double[] c, double[] to) {
    void run(int rows) {
      operation.apply(a, b, c, to, rows);
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Value(double[] array, boolean constant) {}

  private final List<Instruction> instructions = new ArrayList<>();
  private final double[] result;
  private final double[] into;

  Evaluator(
      List<Expression.Term> terms, Function<Expression.Name, double[]> arrays, double[] into) {
    this.into = into;
    List<Value> stack = new ArrayList<>();
    Map<Integer, double[]> byDepth = new HashMap<>(Map.of(0, into));
    for (Expression.Term term : terms) {
      switch (term) {
        case Expression.Name name -> stack.add(new Value(arrays.apply(name), false));
        case Expression.Literal(double value) -> {
          stack.add(new Value(new double[into.length], true));
          Arrays.fill(stack.getLast().array, value);
        }
        case Expression.Applied(Operation operation) -> {
          int depth = stack.size() - operation.operands;
          List<Value> operands = stack.subList(depth, stack.size());
          boolean constant = operands.stream().allMatch(Value::constant);
          double[] first = operands.getFirst().array;
          double[] to =
              constant ? first : byDepth.computeIfAbsent(depth, _ -> new double[into.length]);
          double[] second = operands.get(operands.size() / 2).array;
          Instruction step =
              new Instruction(operation, first, second, operands.getLast().array, to);
          if (constant) {
            step.run(into.length);
          } else {
            instructions.add(step);
          }
          operands.clear();
          stack.add(new Value(to, constant));
        }
      }
    }
    result = stack.getFirst().array;
  }

  /** Computes the first rows. */
  public void evaluate(int rows) {
    for (Instruction instruction : instructions) {
      instruction.run(rows);
    }
    if (instructions.isEmpty()) {
      System.arraycopy(result, 0, into, 0, rows);
    }
  }
}
