package org.pascaline.lab.runs;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pascaline.lab.servers.Servers;

/** On which server's bench runs are. */
@ApplicationScoped
@Transactional
public class Whereabouts {
  @Inject Servers servers;
  @Inject EntityManager database;

  /** The name of the server that is running it, if one is. */
  public Optional<String> of(long run) {
    return database
        .createQuery("select serverName from RunRow where id = ?1 and state = ?2", String.class)
        .setParameter(1, run)
        .setParameter(2, RunState.RUNNING)
        .getResultList()
        .stream()
        .findFirst();
  }

  public boolean isRunningHere(long run) {
    return of(run).filter(servers::isHere).isPresent();
  }

  public List<Long> runningOn(Set<String> names) {
    return database
        .createQuery(
            "select id from RunRow where state = ?1 and serverName in ?2 order by id desc",
            Long.class)
        .setParameter(1, RunState.RUNNING)
        .setParameter(2, names)
        .getResultList();
  }

  /** This server's runs whose rig it has not yet brought to the safe state, the latest first. */
  public List<Long> unfinishedHere() {
    return RunRow.<RunRow>list(
            "state in (?1, ?2) and (state = ?1 or abandoned = true) order by id desc",
            RunState.RUNNING,
            RunState.INTERRUPTED)
        .stream()
        .filter(row -> servers.isHere(row.serverName))
        .map(row -> row.id)
        .toList();
  }
}
