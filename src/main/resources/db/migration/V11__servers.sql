-- The servers that share a PostgreSQL database. The embedded one lists none.
create table bench_server (
  name     varchar primary key,
  id       varchar not null unique,
  starts   bigint  not null,
  host     varchar not null,
  folder   varchar not null,
  -- Tells the database that the server last ran on from a restored copy of it.
  lineage  varchar not null,
  -- The name of its connections while it runs; empty after a clean stop.
  session  varchar not null,
  seen_at  timestamp(6) with time zone not null
);

-- Empty on the embedded database, and for an instrument without an address.
alter table instrument add column server_name varchar default '' not null;

-- Where a run was last on the bench, and whether another server had to end it.
alter table run add column server_name varchar default '' not null;
alter table run add column abandoned boolean default false not null;
