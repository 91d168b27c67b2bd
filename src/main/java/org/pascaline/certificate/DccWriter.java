package org.pascaline.certificate;

import java.util.List;
import java.util.Optional;
import org.pascaline.certificate.CertificateContent.Fact;
import org.pascaline.certificate.CertificateContent.Signatory;
import org.pascaline.certificate.CertificateContent.Standard;
import org.pascaline.certificate.seal.Signer;
import org.pascaline.metrology.units.Unit;

/** Writes a certificate in PTB's schema 3.3.0. */
record DccWriter(CertificateContent content, Optional<Signer> signer) {
  /** The schema demands a country. ISO 3166-1 leaves this code to its users. */
  private static final String NO_COUNTRY = "ZZ";

  private static final String UNSTATED = "not stated";

  byte[] write() {
    Xml root = Xml.root().with("schemaVersion", "3.3.0");
    Xml administration = root.add("administrativeData");
    software(administration.add("dccSoftware"));
    core(administration.add("coreData"));
    Xml item = administration.add("items").add("item").words("name", content.device());
    identify(item.add("identifications"), "manufacturer", "Serial number", content.deviceSerial());
    laboratory(administration.add("calibrationLaboratory").add("contact"));
    people(administration.add("respPersons"));
    Xml customer = administration.add("customer").words("name", content.customer());
    address(customer.add("location"), content.customerAddress(), content.customerContact());
    Xml statements = administration.add("statements");
    statements(statements);

    DccResults results = new DccResults(content.result());
    results.write(measurement(root.add("measurementResults").add("measurementResult")));
    results.foreignUnits().forEach(unit -> define(statements, unit));
    return root.bytes();
  }

  private static String stated(String text) {
    return text.isBlank() ? UNSTATED : text.strip();
  }

  private void software(Xml list) {
    String software = content.software().strip();
    int space = software.lastIndexOf(' ');
    list.add("software")
        .words("name", space < 0 ? software : software.substring(0, space))
        .put("release", stated(software.substring(space + 1)));
  }

  private void core(Xml core) {
    Issuance issuance = content.issuance();
    String country = content.imprint().country();
    core.put("countryCodeISO3166_1", country.isEmpty() ? NO_COUNTRY : country)
        .put("usedLangCodeISO639_1", "en")
        .put("mandatoryLangCodeISO639_1", "en")
        .put("uniqueIdentifier", content.number().strip());
    Xml ids = core.add("identifications");
    record(ids, "run", "Run", content.run());
    record(ids, "contentSha256", "SHA-256 of the signed content", issuance.contentSha256());
    record(ids, "resultSha256", "SHA-256 of the result", issuance.resultSha256());
    record(ids, "auditHead", "Head of the audit trail", issuance.auditHead());
    record(ids, "statusLink", "Status of this certificate", issuance.statusLink());
    content
        .rawData()
        .forEach(file -> record(ids, "rawData", "SHA-256 of " + file.label(), file.value()));
    core.put("beginPerformanceDate", content.calibrated().toString())
        .put("endPerformanceDate", content.calibrated().toString())
        .put("performanceLocation", content.imprint().place().isBlank() ? "laboratory" : "other")
        .put("issueDate", content.issued().toString());
    if (!issuance.supersedes().isEmpty()) {
      core.add("reportAmendedSubstituted")
          .put("typeOfChange", "substituted")
          .put("replacedUniqueIdentifier", issuance.supersedes());
      reference(core.add("previousReport"), "Superseded certificate", issuance.supersedes());
    }
  }

  private static void record(Xml list, String tag, String name, String value) {
    if (!value.isBlank()) {
      identify(list, "calibrationLaboratory", name, value).tagged(tag);
    }
  }

  private static Xml identify(Xml list, String issuer, String name, String value) {
    return list.add("identification")
        .put("issuer", issuer)
        .put("value", stated(value))
        .words("name", name);
  }

  /** To a document that is known by its number, and not by a hash. */
  private static void reference(Xml reference, String name, String number) {
    reference
        .words("referral", name)
        .put("referralID", number.strip())
        .put("procedure", UNSTATED)
        .put("value", UNSTATED);
  }

  private void laboratory(Xml contact) {
    Xml location = contact.words("name", content.laboratory()).add("location");
    if (!content.imprint().country().isEmpty()) {
      location.put("countryCode", content.imprint().country());
    }
    address(location, content.laboratoryAddress(), content.imprint().contact());
  }

  private static void address(Xml location, String address, String contact) {
    Xml further = location.add("further").put("content", stated(address));
    if (!contact.isBlank()) {
      further.put("content", contact);
    }
  }

  private void people(Xml list) {
    List<Signatory> all = content.signatories();
    for (int i = 0; i < all.size(); i++) {
      Xml person = list.add("respPerson");
      person.add("person").words("name", all.get(i).name());
      person
          .words("description", "Signed at " + all.get(i).at())
          .put("role", stated(all.get(i).meaning()))
          .put("mainSigner", Boolean.toString(i == all.size() - 1));
    }
    if (all.isEmpty()) {
      list.add("respPerson").add("person").words("name", UNSTATED);
    }
  }

  private void statements(Xml list) {
    Statements words = new Statements(content);
    if (content.simulated()) {
      state(list, "SIMULATED", Statements.SIMULATED).tagged("simulated").put("valid", "false");
    }
    if (!content.issuance().supersedes().isEmpty()) {
      state(list, words.amendment(), content.issuance().amendment()).tagged("amendment");
    }
    if (!content.imprint().accreditation().isBlank()) {
      state(list, "Accreditation", content.imprint().accreditation());
    }
    state(list, "Place of calibration", words.place());
    state(list, "Metrological traceability", words.traceability());
    state(list, "Scope", Statements.SCOPE);
    state(list, "Reproduction", Statements.REPRODUCTION);
    words.general().forEach(fact -> state(list, fact.label(), fact.value()));
    for (Fact fact : signer.map(Statements::seal).orElse(List.of())) {
      state(list, fact.label(), fact.value());
    }
    content.result().warnings().forEach(w -> state(list, "Warning", w.message()).tagged("warning"));
  }

  private static Xml state(Xml list, String name, String text) {
    return list.add("statement").words("name", name).words("declaration", text);
  }

  private static void define(Xml statements, Unit unit) {
    statements
        .add("statement")
        .put(
            "nonSIDefinition",
            "x "
                + unit.symbol()
                + " = (x · "
                + DccResults.constant(unit.factor())
                + (unit.offset() == 0 ? "" : " + " + DccResults.constant(unit.offset()))
                + ") "
                + unit.coherent().symbol())
        .put("nonSIUnit", DsiUnits.foreign(unit));
  }

  /** Returns the place for the results. */
  private Xml measurement(Xml measurement) {
    measurement.words("name", (content.simulated() ? "SIMULATED: " : "") + content.methodTitle());
    Xml methods = measurement.add("usedMethods");
    methods
        .add("usedMethod")
        .words("name", content.methodTitle())
        .words("description", content.methodDescription())
        .put(
            "reference",
            content.result().method() + ", version " + content.result().methodVersion());
    methods
        .add("usedMethod")
        .with("refType", "basic_uncertainty")
        .words("name", "Expanded uncertainty")
        .put("norm", "JCGM 100:2008");
    if (!content.standards().isEmpty()) {
      Xml equipment = measurement.add("measuringEquipments");
      content.standards().forEach(one -> standard(equipment.add("measuringEquipment"), one));
    }
    if (!content.conditions().isEmpty()) {
      Xml conditions = measurement.add("influenceConditions");
      for (Fact fact : content.conditions()) {
        conditions
            .add("influenceCondition")
            .words("name", fact.label())
            .add("data")
            .words("text", fact.value());
      }
    }
    return measurement.add("results");
  }

  private static void standard(Xml equipment, Standard standard) {
    equipment
        .words("name", standard.name())
        .add("description")
        .put("content", "Role: " + standard.role())
        .put("content", "Uncertainty: " + stated(standard.uncertainty()))
        .put("content", "Due: " + stated(standard.due()));
    if (!standard.certificate().isBlank()) {
      reference(equipment.add("certificate"), "Calibration certificate", standard.certificate());
    }
    identify(equipment.add("identifications"), "manufacturer", "Serial number", standard.serial());
  }
}
