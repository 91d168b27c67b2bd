package org.pascaline.ui.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pascaline.formats.Json;
import org.pascaline.method.Plot;
import org.pascaline.metrology.units.Unit;

class PlotJsonTest {
  private static final Plot.Axis PLAIN = Plot.Axis.linear("Value", Unit.ONE);

  private static JsonNode written(PlotJson format, double[] y) {
    double[] x = IntStream.range(0, y.length).asDoubleStream().toArray();
    Plot.Series series = Plot.Series.of("s", Plot.Style.LINE, x, y);
    Plot plot = new Plot("p", "P", false, PLAIN, PLAIN, List.of(series), List.of());
    return Json.parse(format.whole(plot, (from, to, most) -> List.of(series.thinned(most))));
  }

  @Test
  void aLivePlotKeepsItsSpikeAndIsTrueToAMillionthOfItsSpanAtAnySizeAndOffset() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      double span = Math.pow(10, random.nextDouble(-12, 12));
      double offset = span * Math.pow(10, random.nextDouble(-1, 8));
      double[] y = random.doubles(5000).map(noise -> offset + 0.1 * span * noise).toArray();
      int spike = random.nextInt(y.length);
      y[spike] = offset + span;

      JsonNode json = written(PlotJson.LIVE, y);

      assertThat(json.get("thinned").asBoolean()).isTrue();
      JsonNode series = json.at("/series/0");
      assertThat(series.get("x").valueStream().map(JsonNode::asInt)).contains(spike);
      for (int i = 0; i < series.get("x").size(); i++) {
        assertThat(series.get("y").get(i).asDouble())
            .isCloseTo(y[series.get("x").get(i).asInt()], within(1e-6 * span));
      }
    }
  }

  @Test
  void aShortOrFlatSeriesIsExactAndAGapIsNull() {
    assertThat(written(PlotJson.LIVE, new double[] {Math.PI, Double.NaN, 1e9}).at("/series/0/y"))
        .hasToString("[3.141592653589793,null,1.0E9]");
    double[] flat = new double[900];
    Arrays.fill(flat, Math.PI);
    assertThat(written(PlotJson.LIVE, flat).at("/series/0/y/0").asDouble()).isEqualTo(Math.PI);
  }

  @Test
  void aCurveThroughPointsHasTheirColour() {
    double[] one = {1};
    List<Plot.Series> all =
        List.of(
            Plot.Series.of("A", Plot.Style.POINTS, one, one),
            Plot.Series.of("A, fit", Plot.Style.LINE, one, one),
            Plot.Series.of("B", Plot.Style.LINE, one, one),
            Plot.Series.of("B, ideal", Plot.Style.LINE, one, one));
    Plot plot = new Plot("p", "P", false, PLAIN, PLAIN, all, List.of());
    assertThat(Json.parse(PlotJson.EXACT.whole(plot, (from, to, most) -> all)).get("colours"))
        .hasToString("[0,0,1,2]");
  }
}
