package org.pascaline;

import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;
import org.pascaline.lab.database.Chosen;

/**
 * With -Dpostgres, the service tests run on PostgreSQL. The choice must precede Quarkus's boot, for
 * which a test resource comes too late.
 */
public final class PostgresForServices implements LauncherSessionListener {
  private Postgres postgres;

  @Override
  public void launcherSessionOpened(LauncherSession session) {
    if (Boolean.getBoolean("postgres") && !Chosen.isShared()) {
      postgres = new Postgres();
      Chosen.choose(postgres.fresh());
    }
  }

  @Override
  public void launcherSessionClosed(LauncherSession session) {
    if (postgres != null) {
      postgres.close();
    }
  }
}
