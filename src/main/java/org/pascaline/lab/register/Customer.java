package org.pascaline.lab.register;

/**
 * Someone for whom the laboratory calibrates.
 *
 * @param revision grows with each change
 */
public record Customer(long id, int revision, String name, String address, String contact) {
  public CustomerData data() {
    return new CustomerData(name, address, contact);
  }
}
