package org.pascaline.lab.register;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pascaline.lab.Typed;

/** What is stated about a customer. No two have one name. */
public record CustomerData(String name, String address, String contact) {

  /** A checked and trimmed copy. */
  CustomerData checked() {
    return new CustomerData(
        Typed.required("The name", name),
        Typed.paragraph("The address", address),
        Typed.paragraph("The contact", contact));
  }

  /** By label, for people. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Name", name);
    facts.put("Address", address);
    facts.put("Contact", contact);
    return facts;
  }
}
