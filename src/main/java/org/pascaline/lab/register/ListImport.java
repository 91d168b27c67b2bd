package org.pascaline.lab.register;

import java.util.List;
import org.pascaline.formats.ListColumn;
import org.pascaline.formats.sheets.Sheet;
import org.pascaline.lab.Actor;

/** Brings a spreadsheet into the register: all of its rows, or none. */
public interface ListImport {
  List<ListColumn> columns();

  /**
   * Reads and enters a file. It adds records and fills empty fields, and overwrites nothing.
   *
   * @param trial whether only to say what would happen
   */
  Imported bring(Actor actor, byte[] file, boolean trial);

  /** A blank list with every heading. */
  default List<Sheet> template() {
    List<Object> headings = List.copyOf(columns().stream().map(ListColumn::name).toList());
    return List.of(new Sheet("List", List.of(headings)));
  }
}
