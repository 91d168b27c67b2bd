package org.pascaline.lab.audit;

import java.util.List;

/** Records outside the audit trail that must agree with it, such as sealed certificates. */
public interface Witness {
  /** What contradicts them, each naming its place; empty if nothing. It may take minutes. */
  List<String> contradictions();
}
