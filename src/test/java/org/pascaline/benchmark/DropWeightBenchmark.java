package org.pascaline.benchmark;

import java.util.concurrent.TimeUnit;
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
import org.pascaline.methods.dropweight.DropWeight;
import org.pascaline.methods.dropweight.ModelDrop;

/** A drop of 10⁶ samples in three channels, from the samples to the result with its budgets. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx500m")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class DropWeightBenchmark {
  private final RunData run = ModelDrop.ofLength(1_000_000);

  @Benchmark
  public Result drop() {
    return new DropWeight().evaluate(run).toResult("drop-weight", 1, Propagation.DEFAULT);
  }
}
