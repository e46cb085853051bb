-- An import must know which of its events were retracted before, without reading every policy.
alter table policy add column has_retractions boolean not null default false;
create index policy_with_retractions on policy (policy_id) where has_retractions;

-- A retraction that took back a waiting event. It stays, so that the event remains retracted.
alter table waiting_event add column spent boolean not null default false;

-- Work that an upgrade leaves to the service. A row is deleted when it is done.
create table upgrade_task (
    name text primary key
);
insert into upgrade_task select 'same-day terminations' where exists (select 1 from policy);

-- Imports are listed by the time at which they began, which the log keeps.
alter table policy_import
    alter column number drop identity,
    drop constraint policy_import_number_key,
    add column reason text,
    -- JSON: the ledger's end in each partition before the import began; null if that is not known.
    add column ledger_from text,
    -- JSON: who asked for it to be reversed, and how far that has got.
    add column reversal text,
    -- Whether cadangan.imports has it. Those of release 0.1.0 are put there at the next start.
    add column logged boolean not null default false;
update policy_import set number = (extract(epoch from started_at) * 1000000)::bigint + number % 1000;
create index on policy_import (number);
