-- The pieces of a calibration that is of a mass set, as JSON.
create table mass_set (
  calibration_id bigint primary key references calibration (id),
  content        varchar not null
);

-- The calibrations of the mass sets that a run takes as inputs.
create table run_mass_set (
  run_id         bigint not null references run (id),
  calibration_id bigint not null references calibration (id),
  primary key (run_id, calibration_id)
);
create index run_mass_set_calibration on run_mass_set (calibration_id);
