package org.pascaline.ui.parts;

import jakarta.enterprise.inject.spi.CDI;

/** Services for the parts of a page that the container does not make. */
public final class Beans {
  private Beans() {}

  /** The service must be {@code @Unremovable}, or injected somewhere. */
  public static <T> T of(Class<T> type) {
    return CDI.current().select(type).get();
  }
}
