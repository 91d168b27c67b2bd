package org.pascaline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.pascaline.lab.Role;
import org.pascaline.lab.startup.Demo;

/**
 * A row of a table of who may do what.
 *
 * @param cells the route, the roles, and whatever else the table has
 */
public record Permission(List<String> cells) {
  public static List<Permission> table(String name) throws IOException {
    return Files.readAllLines(Path.of("src", "test", "resources", name)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> new Permission(Stream.of(line.split("\\|", -1)).map(String::strip).toList()))
        .toList();
  }

  public String route() {
    return cells.get(0);
  }

  public boolean allows(Role role) {
    return cells.get(1).equals("all")
        || List.of(cells.get(1).split(" ", -1)).contains(Demo.username(role));
  }

  /** The cell of that index, or the fallback where it is empty. */
  public String cell(int index, String fallback) {
    return index < cells.size() && !cells.get(index).isEmpty() ? cells.get(index) : fallback;
  }
}
