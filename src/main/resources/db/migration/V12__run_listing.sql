-- What lists and searches go through. A run's own row holds its inputs, and is a hundred times as long.
create table run_listing (
  run_id       bigint  primary key references run (id),
  state        varchar not null,
  words        varchar not null,
  device_key   varchar not null,
  certified_on date
);
insert into run_listing (run_id, state, words, device_key, certified_on)
select id, state,
       lower('run ' || cast(id as varchar) || ' ' || customer || ' ' || device || ' ' || device_serial),
       coalesce(cast(device_id as varchar), lower(customer || chr(10) || device_serial)),
       case when state = 'ISSUED' then measured_on end
from run;
create index run_listing_state on run_listing (state, run_id desc);
create index run_listing_device on run_listing (device_key, certified_on);

create index run_method on run (method, source, id desc);
create index run_alarm on run (alarm);
create index run_instrument_instrument on run_instrument (instrument_id);
create index run_traffic_run on run_traffic (run_id, id);
