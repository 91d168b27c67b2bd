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
import org.pascaline.formats.Json;
import org.pascaline.method.Result;
import org.pascaline.method.RunFile;
import org.pascaline.method.Samples;
import org.pascaline.methods.ultrasonic.LiquidProperties;

/** The paper's 88 points, from the file's bytes to twelve properties with their uncertainties. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx300m")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
public class LiquidPropertiesBenchmark {
  private final RunFile run = new RunFile(Json.parse(Samples.read("liquid-properties/run.json")));
  private final byte[] table = Samples.read("liquid-properties/dag-oil.csv");

  @Benchmark
  public Result grid() {
    return run.evaluate(new LiquidProperties(), name -> table);
  }
}
