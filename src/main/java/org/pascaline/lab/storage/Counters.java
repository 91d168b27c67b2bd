package org.pascaline.lab.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.Locale;

/**
 * Numbers without gaps. Taking one locks its counter until the transaction ends. To rule out
 * deadlock, a transaction takes counters in the order of {@link Counter}.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Counters {

  /** The counters, in locking order. */
  public enum Counter {
    ACCOUNTS,
    REGISTER,
    CERTIFICATE,
    CONTENT,
    AUDIT
  }

  @Inject EntityManager database;

  public long next(Counter counter) {
    String name = counter.name().toLowerCase(Locale.ROOT);
    database
        .createNativeQuery("update counter set latest = latest + 1 where name = ?1")
        .setParameter(1, name)
        .executeUpdate();
    return latest(counter);
  }

  /** The last number that was taken. It locks nothing. */
  public long latest(Counter counter) {
    String name = counter.name().toLowerCase(Locale.ROOT);
    return (Long)
        database
            .createNativeQuery("select latest from counter where name = ?1", Long.class)
            .setParameter(1, name)
            .getSingleResult();
  }
}
