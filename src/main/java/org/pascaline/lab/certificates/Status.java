package org.pascaline.lab.certificates;

import java.util.Locale;

/** Whether an issued certificate still holds. */
public enum Status {
  VALID,
  SUPERSEDED,
  WITHDRAWN;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
