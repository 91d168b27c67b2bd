package org.pascaline.methods.balance;

/** The end faces of a body that cannot move axially. They are free to slide radially. */
enum Held {
  OUTLET,
  INLET,
  BOTH
}
