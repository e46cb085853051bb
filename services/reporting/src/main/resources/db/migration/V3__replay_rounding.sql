-- For a replay on another model version than its original: WITHIN, UNKNOWN or BEYOND a cent for every policy.
alter table run add column rounding text;
