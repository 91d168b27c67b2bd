package org.pascaline.methods.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ElementsTest {
  private static final Layer PISTON = new Layer(0, 1e-3, 500e9, 0.24);

  private static Gap gap(Faces faces, Layer... cylinder) {
    return new Mesher(2, Profile.STRAIGHT, faces)
        .gap(new Assembly(PISTON, List.of(cylinder), 1e-6, 0.02));
  }

  private static double[] uniform(Gap gap, double pressure) {
    double[] pressures = new double[gap.stations().length];
    Arrays.fill(pressures, pressure);
    return pressures;
  }

  @Test
  void aUniformLoadGivesLamesDisplacements() {
    Gap gap = gap(Faces.PLAIN, new Layer(1e-3, 4e-3, 200e9, 0.3));
    double bore = 1e-3 / 200e9 * (100e6 * (17.0 / 15 + 0.3) - 20e6 * 32 / 15);
    for (double found : gap.bore().displacements(uniform(gap, 100e6), new Load(100e6, 0.2))) {
      assertThat(found).isCloseTo(bore, withinPercentage(0.01));
    }
    // Far from the outlet, the piston is under the same pressure from all sides.
    assertThat(gap.piston().displacements(uniform(gap, 100e6), new Load(100e6, 0))[0])
        .isCloseTo(-1e-3 * 100e6 * (1 - 2 * 0.24) / 500e9, withinPercentage(0.001));
  }

  @Test
  void aLoadedInletFaceWidensTheBoreByLateralExpansion() {
    Gap gap = gap(new Faces(0, 0.02, 4e-3, Held.OUTLET), new Layer(1e-3, 4e-3, 200e9, 0.3));
    assertThat(gap.bore().displacements(uniform(gap, 0), new Load(100e6, 0))[40])
        .isCloseTo(1e-3 * 0.3 * 100e6 / 200e9, withinPercentage(0.001));
  }

  @Test
  void aShortJacketActsOnItsOwnSectionOnly() {
    Gap gap = gap(new Faces(0.009, 0.02, 0, Held.OUTLET), new Layer(1e-3, 3e-3, 200e9, 0.3));
    double[] bore = gap.bore().displacements(uniform(gap, 0), new Load(100e6, 1));
    double lame = 1e-3 * 100e6 / 200e9 * 18 / 8;
    assertThat(bore[bore.length - 1]).isCloseTo(-lame, withinPercentage(0.5));
    assertThat(Math.abs(bore[0])).isLessThan(0.005 * lame);
  }

  @Test
  void heldAtBothEndsTheCylinderIsInPlaneStrain() {
    Gap gap = gap(new Faces(0, 0.02, 0, Held.BOTH), new Layer(1e-3, 4e-3, 200e9, 0.3));
    double bore = 1e-3 * 100e6 / 200e9 * 1.3 * (1 - 2 * 0.3 + 16) / 15;

    for (double found : gap.bore().displacements(uniform(gap, 100e6), new Load(100e6, 0))) {
      assertThat(found).isCloseTo(bore, withinPercentage(0.01));
    }
  }

  @Test
  void holdingTheOtherFaceMirrorsTheDistortion() {
    Layer tube = new Layer(1e-3, 4e-3, 200e9, 0.3);
    Gap outlet = gap(new Faces(0.018, 0.02, 0, Held.OUTLET), tube);
    Gap inlet = gap(new Faces(0, 0.002, 0, Held.INLET), tube);
    Gap free = gap(new Faces(0, 0.002, 0, Held.OUTLET), tube);
    Load load = new Load(100e6, 1);
    double[] mirrored = outlet.bore().displacements(uniform(outlet, 0), load);
    double atHeldFace = mirrored[mirrored.length - 1];

    assertThat(inlet.bore().displacements(uniform(inlet, 0), load)[0])
        .isCloseTo(atHeldFace, withinPercentage(0.5));
    assertThat(free.bore().displacements(uniform(free, 0), load)[0])
        .isNotCloseTo(atHeldFace, withinPercentage(10));
  }

  /** Without lateral contraction, bonded layers are free of axial stress, as Lamé's are. */
  @Test
  void layersAgreeWithLamesCompoundCylinder() {
    Layer core = new Layer(1e-3, 3e-3, 600e9, 0);
    Layer sleeve = new Layer(3e-3, 8e-3, 200e9, 0);
    Gap gap = gap(Faces.PLAIN, core, sleeve);
    double bore = gap.bore().displacements(uniform(gap, 0.5), new Load(1, 0.1))[40] / 1e-3;
    assertThat(new Assembly(PISTON, List.of(core, sleeve), 1e-6, 0.02).lameCoefficient(0.1))
        .isCloseTo(bore + (3 * 0.24 - 1) / (2 * 500e9), withinPercentage(0.02));
  }
}
