package org.pascaline.lab.runs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pascaline.formats.Json;
import org.pascaline.lab.Actor;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Forbidden;
import org.pascaline.lab.Role;
import org.pascaline.lab.Typed;

/** Lets a reviewer allow a run whose standards are overdue or outside their range. */
@ApplicationScoped
@Transactional
public class Concessions {
  @Inject RunStore store;

  /**
   * Records one reason for all that blocks the run now. The certificate prints it.
   *
   * @param seen the revision that the person was looking at, if known
   */
  public Run grant(Actor actor, long id, @Nullable Integer seen, String reason) {
    actor.require(Role.REVIEWER, "allow an unfit standard");
    RunRow row = store.lock(id, seen);
    if (!row.state.isOpen() && !row.state.isStopped()) {
      throw row.state.forbids(id, "changed");
    }
    if (row.workers.contains(actor.username())) {
      throw new Forbidden("You worked on this run, so another reviewer must allow this.");
    }
    List<String> causes = new Fitness(row.run()).objections();
    if (causes.isEmpty()) {
      throw new Conflict("Nothing speaks against the standards of run " + id + ".");
    }
    String why = Typed.required("The reason", reason);
    ArrayNode all = (ArrayNode) Json.parse(row.concessions);
    causes.forEach(cause -> all.add(new Concession(cause, why, actor.name()).json()));
    row.concessions = all.toString();
    if (row.state.isOpen()) {
      row.dropResult();
    }
    return store.save(
        row,
        actor.username(),
        "allowed a standard",
        String.join("\n", causes) + "\nReason: " + why);
  }
}
