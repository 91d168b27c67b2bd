package org.pascaline.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pascaline.method.Propagation;
import org.pascaline.method.Result;
import org.pascaline.method.RunData;
import org.pascaline.methods.balance.BalanceJacket;
import org.pascaline.methods.balance.ModelExperiment;

/** One state of a pressure balance with its fine mesh, and a jacket experiment with its budget. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx500m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class BalanceBenchmark {
  private final DoubleSupplier state = ModelExperiment.oneState();
  private final RunData run = ModelExperiment.ofThePapersSize();

  @Benchmark
  public double state() {
    return state.getAsDouble();
  }

  @Benchmark
  public Result jacket() {
    return new BalanceJacket().evaluate(run).toResult("balance-jacket", 1, Propagation.DEFAULT);
  }
}
