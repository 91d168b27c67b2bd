package org.pascaline.lab.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.hibernate.exception.GenericJDBCException;
import org.junit.jupiter.api.Test;

class OutageTest {
  /** As the pool and Hibernate report a network that drops every packet: without an SQL state. */
  @Test
  void aConnectionThatCannotBeHadIsAnOutageAndABadStatementIsNot() {
    SQLException silence = new SQLException("Acquisition timeout while waiting for new connection");
    assertThat(
            Outage.caused(
                new IllegalStateException(
                    new GenericJDBCException(
                        "Unable to acquire JDBC Connection [" + silence.getMessage() + "]",
                        silence))))
        .isTrue();
    assertThat(
            Outage.caused(
                new GenericJDBCException(
                    "could not execute statement", new SQLException("Duplicate key", "23505"))))
        .isFalse();
  }
}
