package org.pascaline.methods.balance;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The outward displacement of a body's face at the stations of the gap, per pascal.
 *
 * @param byGap for the pressure at each station, which is linear between them
 * @param byOthers for the pressure below the piston, and for that in the jacket
 */
record Compliance(DMatrixRMaj byGap, DMatrixRMaj byOthers) {

  double[] displacements(double[] pressures, Load load) {
    DMatrixRMaj sum = product(byGap, DMatrixRMaj.wrap(pressures.length, 1, pressures));
    double[] others = {load.pressure(), load.jacketPressure()};
    CommonOps_DDRM.multAdd(byOthers, DMatrixRMaj.wrap(2, 1, others), sum);
    return sum.data;
  }

  static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(left, right, new DMatrixRMaj(left.numRows, right.numCols));
  }
}
