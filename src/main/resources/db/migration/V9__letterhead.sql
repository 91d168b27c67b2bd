alter table laboratory add column country varchar default '' not null;
alter table laboratory add column contact varchar default '' not null;
alter table laboratory add column place varchar default '' not null;
alter table laboratory add column accreditation varchar default '' not null;
alter table laboratory add column traceability varchar default '' not null;
alter table laboratory add column public_address varchar default '' not null;
-- Empty without a logo.
alter table laboratory add column logo_sha256 varchar default '' not null;
