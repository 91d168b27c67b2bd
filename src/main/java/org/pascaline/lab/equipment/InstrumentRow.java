package org.pascaline.lab.equipment;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "instrument")
class InstrumentRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  Long id;

  int revision;
  @Embedded InstrumentData data;
  boolean inService;
  @Nullable Long leasedTo;
  String serverName = "";

  RegisteredInstrument entry() {
    return new RegisteredInstrument(id, revision, data, inService, leasedTo, serverName);
  }

  Map<String, String> facts() {
    Map<String, String> facts = data.facts();
    facts.put("In service", inService ? "yes" : "no");
    if (!serverName.isEmpty()) {
      facts.put("Server", serverName);
    }
    return facts;
  }
}
