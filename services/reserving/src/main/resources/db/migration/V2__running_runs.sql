-- Runs that are still running are looked for every second.
create index on run (id) where status = 'RUNNING';
