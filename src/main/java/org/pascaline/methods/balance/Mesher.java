package org.pascaline.methods.balance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Meshes assemblies at one fineness. A body that several of them share is solved once. */
final class Mesher {
  private static final int STATIONS_PER_ELEMENT = 4;

  /** How far the piston sticks out, in radii. What lies further off does not reach the gap. */
  private static final double OVERHANG = 4;

  private record Shape(List<Layer> layers, double length) {}

  private final int refinement;
  private final Profile profile;
  private final Faces faces;
  private final Map<Shape, Compliance> solved = new HashMap<>();

  /** The number of elements in each direction is in proportion to the refinement. */
  Mesher(int refinement, Profile profile, Faces faces) {
    this.refinement = refinement;
    this.profile = profile;
    this.faces = faces;
  }

  Gap gap(Assembly assembly) {
    double length = assembly.length();
    double[] edges =
        Grading.joined(
            Grading.from(0, length / 2, 9 * refinement),
            Grading.from(length, length / 2, 11 * refinement));
    double[] stations = stations(edges, length);
    return new Gap(
        assembly.piston().outerRadius(),
        stations,
        Arrays.stream(stations).map(x -> profile.piston(x / length)).toArray(),
        Arrays.stream(stations).map(x -> assembly.gap() + profile.widening(x / length)).toArray(),
        solved.computeIfAbsent(
            new Shape(List.of(assembly.piston()), length),
            shape -> piston(assembly.piston(), edges, stations)),
        solved.computeIfAbsent(
            new Shape(assembly.cylinder(), length),
            shape -> cylinder(assembly.cylinder(), edges, stations)));
  }

  /** The profile's points are stations too, so that no narrow place is stepped over. */
  private double[] stations(double[] edges, double length) {
    double[] regular =
        IntStream.rangeClosed(0, STATIONS_PER_ELEMENT * (edges.length - 1))
            .mapToDouble(
                i -> {
                  int edge = i / STATIONS_PER_ELEMENT;
                  double part = (double) (i % STATIONS_PER_ELEMENT) / STATIONS_PER_ELEMENT;
                  return part == 0
                      ? edges[edge]
                      : edges[edge] + part * (edges[edge + 1] - edges[edge]);
                })
            .toArray();
    DoubleStream measured =
        profile
            .fractions()
            .map(fraction -> fraction * length)
            .filter(x -> x < length)
            .filter(x -> Arrays.stream(regular).allMatch(near -> Math.abs(x - near) > 1e-7));
    return DoubleStream.concat(Arrays.stream(regular), measured).sorted().toArray();
  }

  private Compliance piston(Layer piston, double[] edges, double[] stations) {
    double radius = piston.outerRadius();
    double length = edges[edges.length - 1];
    double[] below = Grading.from(0, -OVERHANG * radius, 6 * refinement);
    double[] above = Grading.from(length, length + OVERHANG * radius, 7 * refinement);
    Body body =
        new Body(
            Grading.from(radius, 0, 6 * refinement),
            Grading.joined(below, Grading.joined(edges, above)),
            List.of(piston),
            Held.OUTLET);
    double[] immersed = MathArrays.ebeAdd(body.endLoad(radius), body.outerLoad(below[0], 0));
    return body.compliance(stations, immersed, new double[immersed.length]);
  }

  private Compliance cylinder(List<Layer> layers, double[] edges, double[] stations) {
    Layer core = layers.get(0);
    double[] radii = Grading.from(core.innerRadius(), core.outerRadius(), 7 * refinement);
    for (Layer layer : layers.subList(1, layers.size())) {
      radii =
          Grading.joined(
              radii, Grading.geometric(layer.innerRadius(), layer.outerRadius(), 2 * refinement));
    }
    Body body = new Body(radii, edges, layers, faces.held());
    return body.compliance(
        stations,
        body.endLoad(faces.sealRadius()),
        body.outerLoad(faces.jacketStart(), faces.jacketEnd()));
  }
}
