-- The customer's contact as the register had it when the plan was saved, so that signatures cover it.
-- Runs that are signed already get none: their signatures did not cover one.
alter table run add column customer_contact varchar default '' not null;
update run
set customer_contact = coalesce(
  (select c.contact from device d join customer c on c.id = d.customer_id
   where d.id = run.device_id and c.name = run.customer), '')
where state not in ('SUBMITTED', 'REVIEWED', 'ISSUED', 'SUPERSEDED', 'WITHDRAWN');
