package org.pascaline.lab.servers;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pascaline.instruments.Reading;
import org.pascaline.lab.acquisition.GridState;
import org.pascaline.lab.acquisition.Progress;
import org.pascaline.method.Plot;
import org.pascaline.method.ReadingGrid;
import org.pascaline.metrology.units.Unit;

class MessageTest {
  @Test
  void progressWithALongPlotArrivesBitForBit() {
    double[] x = new Random(1).doubles(3000).sorted().toArray();
    double[] y = new Random(2).doubles(3000).toArray();
    y[7] = Double.NaN;
    Unit celsius = Unit.of("°C");
    Plot.Axis axis = Plot.Axis.linear("Température", celsius);
    Plot plot =
        new Plot(
            "p",
            "😀",
            false,
            axis,
            axis,
            List.of(Plot.Series.of("s", Plot.Style.LINE, x, y)),
            List.of());
    ReadingGrid.Cell cell = new ReadingGrid.Cell(0, 0);
    ReadingGrid.Layout layout =
        new ReadingGrid.Layout("t", celsius, "r", List.of("1"), List.of("up"), List.of(cell), true);
    Progress sent =
        new Progress(
            List.of("a\0b"),
            0.5,
            List.of(new Reading("t", 293.15, celsius)),
            List.of(plot),
            false,
            new Progress.Question(3, "?", celsius, new Progress.Place(4, cell), false),
            List.of(new GridState(4, layout, List.of(new GridState.Entry(cell, 1, List.of())))),
            List.of(9L),
            Duration.ofSeconds(5));

    Message.Assembly assembly = new Message.Assembly();
    String[] parts = Message.of("north", sent).parts();
    assertThat(parts)
        .hasSizeGreaterThan(2)
        .allMatch(part -> part.length() < 8000 && part.matches("[ -~]+"));
    List<Message> heard = Stream.of(parts).map(assembly::add).flatMap(Optional::stream).toList();
    assertThat(heard).hasSize(1);
    assertThat(heard.get(0).as(Contact.class)).isEmpty();
    assertThat(heard.get(0).as(Progress.class).orElseThrow())
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, double[].class)
        .isEqualTo(sent);
  }
}
