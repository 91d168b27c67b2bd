package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.pascaline.lab.Time;
import org.pascaline.lab.equipment.MassSets;
import org.pascaline.methods.LoadAdvice;

/** Says which pieces to load, from the register's mass sets and the stored balances. */
@ApplicationScoped
@Transactional
public class Loadings {
  @Inject MassSets massSets;
  @Inject StoredResults storedResults;

  /** The balances' calibrations that have been saved. */
  public List<StoredResults.Entry> balances() {
    return storedResults.list().stream()
        .filter(entry -> entry.type().equals(LoadAdvice.BALANCE))
        .toList();
  }

  /** The set is an instrument's id, and the balance that of a stored result. */
  public LoadAdvice advise(long set, long balance, double pascals, double gravity) {
    return LoadAdvice.of(
        storedResults.input(balance), massSets.input(set, Time.today()), pascals, gravity);
  }
}
