package org.pascaline.certificate;

import java.util.List;

/** The names of D-SI's elements, for one number or for a list of them. */
enum DsiForm {
  SINGLE("real", ""),
  LIST("realListXMLList", "XMLList");

  /** The expanded uncertainty, its coverage factor and its coverage probability. */
  static final List<String> UNCERTAINTY =
      List.of("valueExpandedMU", "coverageFactor", "coverageProbability");

  final String element;
  private final String ending;

  DsiForm(String element, String ending) {
    this.element = "si:" + element;
    this.ending = ending;
  }

  String name(String part) {
    return "si:" + part + ending;
  }
}
