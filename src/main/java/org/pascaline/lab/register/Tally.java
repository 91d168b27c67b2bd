package org.pascaline.lab.register;

import static java.util.Objects.requireNonNull;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.pascaline.formats.ListColumn;
import org.pascaline.formats.ListFile;
import org.pascaline.formats.ListRow;
import org.pascaline.lab.Conflict;
import org.pascaline.lab.Typed;
import org.pascaline.lab.equipment.PressureLimit;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.units.Unit;

/** Counts what an import does, and holds the rules that both kinds of import share. */
final class Tally {
  /** As a spreadsheet prints a long number after losing its last digits. */
  private static final Pattern MANGLED = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

  private final List<String> added = new ArrayList<>();
  private final List<String> completed = new ArrayList<>();
  private int known;

  static String serial(String text) {
    if (MANGLED.matcher(text).matches()) {
      throw new Refusal(
          "A spreadsheet has rounded this serial number to "
              + text
              + ". Format the column as text and type it again.");
    }
    return Typed.required("The serial number", text);
  }

  /** In pascals. */
  static double pressureLimit(ListRow.Amount amount) {
    if (amount.unit().isEmpty()) {
      throw new Refusal("The unit is missing. Write it after the number, as in 60 bar.");
    }
    Unit unit = Unit.of(amount.unit());
    if (!unit.dimension().equals(PressureLimit.UNIT.dimension())) {
      throw new Refusal(Spelling.quote(amount.unit()) + " is not a unit of pressure.");
    }
    return requireNonNull(PressureLimit.checked(unit.toSi(amount.value())));
  }

  /** Refuses a row that says otherwise than the register. Either may say nothing. */
  static void requireAgreement(ListRow row, ListColumn column, String stated, String registered) {
    if (!stated.isEmpty()
        && !registered.isEmpty()
        && !Names.key(stated).equals(Names.key(registered))) {
      throw new Conflict(
          row.place(column)
              + ": It says "
              + Spelling.quote(stated)
              + ", but the register or an earlier row has "
              + Spelling.quote(registered)
              + ". An import overwrites nothing.");
    }
  }

  /** Takes the step for that many rows, and counts them as known if it changed nothing. */
  void rows(int count, Runnable step) {
    int before = added.size() + completed.size();
    step.run();
    known += added.size() + completed.size() == before ? count : 0;
    // Each query looks through all that the session holds, which would make the time quadratic.
    Panache.flush();
    Panache.getEntityManager().clear();
  }

  void added(String title) {
    added.add(title);
  }

  void completed(String title) {
    completed.add(title);
  }

  /** Ends the import. A trial is rolled back, having met every check that the real one will. */
  Imported end(ListFile file, boolean trial) {
    if (trial) {
      QuarkusTransaction.setRollbackOnly();
    }
    return new Imported(List.copyOf(added), List.copyOf(completed), known, file.notes());
  }
}
