alter table run add column statements varchar default '{}' not null;

-- A certificate is amended by a copy of its run, and by one only.
alter table run add column amends bigint references run (id);
alter table run add column amended_certificate varchar default '' not null;
alter table run add column amendment_reason varchar default '' not null;
create unique index run_amends on run (amends);

-- Null for a certificate that was issued without a QR code.
alter table certificate add column status_token varchar;
alter table certificate add column status_link varchar;
create unique index certificate_status_token on certificate (status_token);

create table approval_policy (
  id                 integer primary key,
  reviewer_signs_off boolean not null
);
insert into approval_policy (id, reviewer_signs_off) values (1, false);
