-- The policies of a total count each member. Less these, they are the policies that the ledger holds.
alter table run_total add column further_members bigint not null default 0;
