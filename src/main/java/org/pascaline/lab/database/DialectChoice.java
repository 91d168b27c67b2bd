package org.pascaline.lab.database;

import org.hibernate.boot.registry.StandardServiceRegistryBuilder;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.service.spi.ServiceContributor;

/** Turns Hibernate from H2, for which Quarkus has built it, to PostgreSQL if that is chosen. */
public final class DialectChoice implements ServiceContributor {
  @Override
  public void contribute(StandardServiceRegistryBuilder registry) {
    if (Chosen.isShared()) {
      registry.applySetting("hibernate.dialect", PostgreSQLDialect.class.getName());
      registry.applySetting("jakarta.persistence.database-product-name", "PostgreSQL");
      registry.applySetting(
          "jakarta.persistence.database-product-version", Admission.OLDEST_POSTGRESQL + ".0");
    }
  }
}
