-- What lists are sorted and filtered by. None has an index, which intake would pay for. Entries that were stored before
-- keep nulls, since filling them would rewrite the table; queries read their JSON instead.
alter table policy_entry
    add column reserve         bigint,
    add column sum_assured     bigint,
    add column issue_day       integer,
    add column product_version integer,
    add column attributes      text collate "C",
    -- In place of the four above, for a policy whose terms depend on the date.
    add column dated_terms     jsonb;
