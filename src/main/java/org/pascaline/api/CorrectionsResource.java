package org.pascaline.api;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.pascaline.api.RunBodies.RunBody;
import org.pascaline.lab.acquisition.Acquisitions;
import org.pascaline.lab.acquisition.Progress;
import org.pascaline.lab.runs.ReadingCorrections;
import org.pascaline.method.CorrectedReading;
import org.pascaline.method.ReadingGrid;

/** Corrects single readings, during a run and after it. */
@Path("runs")
@Tag(name = "Bench")
public class CorrectionsResource {
  @Inject Caller caller;
  @Inject Acquisitions acquisitions;
  @Inject ReadingCorrections corrections;
  @Inject RunBodies bodies;

  /** Rows and columns count from 1, and the value is in the grid's unit. */
  record CellCorrection(
      int row,
      int column,
      Double value,
      String reason,
      @JsonSetter(nulls = Nulls.SET) @Nullable Boolean confirmed) {}

  /** Rows count from 1, and the value is in the column's unit. */
  record StoredCorrection(
      String column,
      int row,
      Double value,
      String reason,
      @JsonSetter(nulls = Nulls.SET) @Nullable Integer revision) {}

  @POST
  @Path("{id}/grids/{grid}/corrections")
  @Operation(summary = "Corrects a typed reading in an open grid of a running run (operator)")
  public void correctCell(
      @PathParam("id") long id, @PathParam("grid") long grid, CellCorrection correction) {
    CellCorrection body = Bodies.required(correction);
    acquisitions.correct(
        caller.actor(),
        id,
        new Progress.Place(grid, new ReadingGrid.Cell(body.row() - 1, body.column() - 1)),
        body.value(),
        body.reason(),
        Objects.equals(body.confirmed(), true));
  }

  @POST
  @Path("{id}/measurements/{number}/corrections")
  @Operation(summary = "Corrects a stored reading; the raw file stays as it is (operator)")
  public RunBody correctStored(
      @PathParam("id") long id, @PathParam("number") int number, StoredCorrection correction) {
    StoredCorrection body = Bodies.required(correction);
    return bodies.of(
        corrections.correct(
            caller.actor(),
            id,
            body.revision(),
            number,
            body.column(),
            new CorrectedReading(body.row(), body.value(), body.reason())));
  }
}
