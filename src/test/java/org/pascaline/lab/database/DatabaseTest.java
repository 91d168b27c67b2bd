package org.pascaline.lab.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pascaline.Postgres;
import org.pascaline.metrology.Refusal;

class DatabaseTest {
  @Test
  void theEmbeddedDatabaseIsInTheFolder(@TempDir Path folder) throws SQLException {
    Database database = Database.embeddedIn(folder);
    database.connect().close();
    assertThat(database.isEmbedded()).isTrue();
    assertThat(folder.resolve("pascaline.mv.db")).exists();
  }

  @Test
  void noPasswordIsShown() {
    assertThat(Database.postgres("jdbc:postgresql://127.0.0.1:5432/lab?password=one", "u", "two"))
        .hasToString("PostgreSQL at 127.0.0.1:5432/lab");
    for (String url :
        List.of(
            "jdbc:postgresql://u:hidden@127.0.0.1/lab",
            "postgres://hidden",
            "jdbc:h2:mem:hidden")) {
      assertThatThrownBy(() -> Database.postgres(url, "", ""))
          .isInstanceOf(Refusal.class)
          .hasMessageNotContaining("hidden");
    }
  }

  @Test
  void postgresSaysWhyItCannotBeUsed() throws SQLException {
    try (Postgres postgres = new Postgres()) {
      Database database = postgres.fresh();
      assertThatThrownBy(new Database(database.url(), database.user(), "wrong")::connect)
          .hasMessageContaining("refuses the user name or the password");
      assertThatThrownBy(
              new Database(database.url() + "x", database.user(), database.password())::connect)
          .hasMessageContaining("does not exist");
      postgres.stop();
      assertThatThrownBy(database::connect).hasMessageStartingWith("Cannot reach PostgreSQL at");
      postgres.start();
      try (Connection connection = database.connect()) {
        assertThat(connection.isValid(10)).isTrue();
      }
    }
  }
}
