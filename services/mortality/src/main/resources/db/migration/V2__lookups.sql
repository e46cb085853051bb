create table lookup_version (
    id      bigint generated always as identity primary key,
    name    text collate "C" not null,
    version integer          not null,
    event   text             not null,
    unique (name, version)
);
