package org.pascaline.lab.runs;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Locale;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** The few words of a run that lists and searches go through. */
@Entity
@Table(name = "run_listing")
class ListingRow extends PanacheEntityBase {
  @Id long runId;

  @Enumerated(EnumType.STRING)
  @JdbcTypeCode(SqlTypes.VARCHAR)
  RunState state;

  String words;
  String deviceKey;

  /** The day of the measurement, while its certificate is valid. */
  @Nullable LocalDate certifiedOn;

  static void follow(RunRow run) {
    ListingRow row = ListingRow.<ListingRow>findByIdOptional(run.id).orElseGet(ListingRow::new);
    row.runId = run.id;
    row.state = run.state;
    row.words =
        String.join(" ", "run", run.id.toString(), run.customer, run.device, run.deviceSerial)
            .toLowerCase(Locale.ROOT);
    row.deviceKey =
        run.deviceId != null
            ? run.deviceId.toString()
            : Listing.keyOf(run.customer, run.deviceSerial);
    row.certifiedOn = run.state == RunState.ISSUED ? run.measuredOn : null;
    row.persist();
  }
}
