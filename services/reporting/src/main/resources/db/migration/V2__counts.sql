-- How many entries are stored, for comparison with the other services.
alter table entries_seen add column entries bigint not null default 0;
update entries_seen s set entries = c.entries
from (select partition, count(*) as entries from policy_entry group by partition) c where c.partition = s.partition;

-- Live runs whose later events were valued twice over, so that their totals cannot be trusted.
create table run_in_doubt (
    run_id bigint primary key
);

-- Offsets begin again each time that the topic of policy events is made again.
alter table intake_count add column generation integer not null default 0;
