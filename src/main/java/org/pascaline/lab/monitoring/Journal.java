package org.pascaline.lab.monitoring;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.pascaline.lab.audit.AuditEntry;

/** Logs the steps of runs that an administrator follows, once they are committed. */
@ApplicationScoped
class Journal {
  private static final Logger LOG = Logger.getLogger(Journal.class);
  private static final Pattern STEPS =
      Pattern.compile(
          "started|resumed|could not start|acquired|aborted|interrupted|evaluated|had the"
              + " evaluation refused|cleared the alarm|made the rig"
              + " safe|issued|superseded|withdrawn");
  private static final Pattern CERTIFICATE = Pattern.compile("\\b\\d{4}-\\d{5,}\\b");

  @Inject Metrics metrics;

  /** Of an entry's detail, which may hold anyone's text, only a certificate's number is logged. */
  void recorded(@Observes(during = TransactionPhase.AFTER_SUCCESS) AuditEntry entry) {
    if (entry.subject().startsWith("run ") && STEPS.matcher(entry.action()).matches()) {
      Matcher number = CERTIFICATE.matcher(entry.detail());
      boolean issued = entry.action().equals("issued");
      if (issued) {
        metrics.signedOff();
      }
      boolean named = issued && number.find();
      LOG.infof(
          "R%s: %s%s, by %s",
          entry.subject().substring(1),
          entry.action(),
          named ? " certificate " + number.group() : "",
          entry.username());
    }
  }
}
