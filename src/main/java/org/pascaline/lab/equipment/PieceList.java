package org.pascaline.lab.equipment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Locale;
import org.pascaline.formats.Json;
import org.pascaline.formats.ListColumn;
import org.pascaline.formats.ListFile;
import org.pascaline.formats.ListRow;
import org.pascaline.formats.StatedQuantity;
import org.pascaline.lab.Typed;
import org.pascaline.metrology.Refusal;
import org.pascaline.metrology.Spelling;
import org.pascaline.metrology.units.Unit;

/** Reads the pieces of a mass set from a CSV or XLSX list, or from pasted cells. */
public final class PieceList {
  private static final ListColumn PIECE = ListColumn.required("Piece", "Name", "Marking");
  private static final ListColumn MASS = ListColumn.required("Mass", "True mass");
  private static final ListColumn UNCERTAINTY = ListColumn.required("Uncertainty", "U");
  private static final ListColumn FIXED = ListColumn.optional("Always loaded", "Fixed");

  private PieceList() {}

  /** The {@code pieces} of a mass set, whose uncertainties are expanded by that factor. */
  public static ArrayNode read(byte[] list, double k) {
    return Json.array()
        .addAll(
            ListFile.read(list, List.of(PIECE, MASS, UNCERTAINTY, FIXED))
                .map(row -> piece(row, k)));
  }

  private static JsonNode piece(ListRow row, double k) {
    return Json.object()
        .put("name", row.<String>text(PIECE, PieceList::name))
        .put("fixed", row.<Boolean>text(FIXED, PieceList::yes))
        .set(
            "mass",
            StatedQuantity.json(kilograms(row, MASS), "kg")
                .put("expanded", kilograms(row, UNCERTAINTY))
                .put("k", k));
  }

  private static String name(String cell) {
    if (cell.matches("(?i)\\s*(grand |sub)?(total|sum|summe|gesamt)s?:?\\s*")) {
      throw new Refusal("A total is no piece. Remove that row.");
    }
    return Typed.required("The name", cell);
  }

  private static boolean yes(String cell) {
    return switch (cell.toLowerCase(Locale.ROOT)) {
      case "yes", "x", "true" -> true;
      case "no", "", "false" -> false;
      default -> throw new Refusal("Write yes or no, not " + Spelling.quote(cell) + ".");
    };
  }

  private static double kilograms(ListRow row, ListColumn column) {
    return row.amount(
            column,
            amount ->
                Unit.find(amount.unit())
                    .filter(unit -> unit.dimension().equals(Unit.of("kg").dimension()))
                    .orElseThrow(
                        () ->
                            new Refusal(
                                "It needs a unit of mass, as in \"" + column.name() + " [g]\"."))
                    .toSi(amount.value()))
        .orElseThrow(() -> new Refusal("It is empty.").at(row.place(column)));
  }
}
