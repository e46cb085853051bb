-- What this service has written to the ledger, for comparison with the others. Its one row is counted when missing.
create table ledger_count (
    policies bigint not null,
    entries  bigint not null
) with (fillfactor = 10);

-- After a restore: events that reached the ledger, but whose counts were lost with the database.
create table uncounted_event (
    id text primary key
);
