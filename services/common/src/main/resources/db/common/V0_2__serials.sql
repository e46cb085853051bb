-- One row, which says whether the schema may be worked on.
create table schema_state (
    -- The last batch put in the outbox. Kafka is told it ahead of the batch, so a database that has gone back shows.
    serial bigint  not null,
    -- Whether the schema holds all that the topics said when it was last restored.
    whole  boolean not null,
    -- Changes at each restore, which voids the work that was in hand.
    epoch  uuid    not null default gen_random_uuid()
) with (fillfactor = 10);
insert into schema_state (serial, whole) select 0, exists (select from restored);
drop table restored;

-- A batch's id is now its serial. Those that are waiting keep their order, ahead of serial 1.
alter table outbox alter column id drop identity;
update outbox set id = id - (select max(id) from outbox);

-- A copy of each topic-recorded event, so that the loss of Kafka's own copy shows too.
create table known_topic (
    topic    text primary key,
    revision integer not null,
    event    text    not null
);
