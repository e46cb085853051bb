-- The services' database, with a role and a schema for each. Run it with psql 15 or newer and the four passwords in the
-- environment, as a superuser or as an admin with CREATEROLE and CREATEDB. Run again, it makes what is missing and sets
-- the passwords.
\set ON_ERROR_STOP on

\set mortality ''
\set pricing ''
\set reserving ''
\set reporting ''
\getenv mortality MORTALITY_DB_PASSWORD
\getenv pricing PRICING_DB_PASSWORD
\getenv reserving RESERVING_DB_PASSWORD
\getenv reporting REPORTING_DB_PASSWORD

SELECT '' IN (:'mortality', :'pricing', :'reserving', :'reporting') AS password_missing,
       current_setting('server_version_num')::int < 150000 AS too_old,
       current_setting('server_version_num')::int >= 170000 AS has_builtin_locales,
       NOT EXISTS (SELECT FROM pg_database WHERE datname = 'cadangan') AS database_missing \gset

\if :password_missing
  DO $$ BEGIN RAISE 'Set MORTALITY_DB_PASSWORD, PRICING_DB_PASSWORD, RESERVING_DB_PASSWORD and REPORTING_DB_PASSWORD.'; END $$;
\elif :too_old
  DO $$ BEGIN RAISE 'Cadangan needs PostgreSQL 15 or newer.'; END $$;
\endif

\if :database_missing
  \if :has_builtin_locales
    CREATE DATABASE cadangan TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C' LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8';
  \else
    CREATE DATABASE cadangan TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C' LOCALE_PROVIDER libc;
  \endif
\endif
\connect cadangan

BEGIN;

SELECT format('CREATE ROLE %I', name) FROM unnest(ARRAY['mortality', 'pricing', 'reserving', 'reporting']) AS name
WHERE to_regrole(name) IS NULL \gexec
ALTER ROLE mortality LOGIN PASSWORD :'mortality';
ALTER ROLE pricing LOGIN PASSWORD :'pricing';
ALTER ROLE reserving LOGIN PASSWORD :'reserving';
ALTER ROLE reporting LOGIN PASSWORD :'reporting';

-- Only a member of a role may give it a schema. Creating the role does not make one a member before PostgreSQL 16, and
-- from 16 on not one who may act as it.
GRANT mortality, pricing, reserving, reporting TO CURRENT_USER;
CREATE SCHEMA IF NOT EXISTS AUTHORIZATION mortality;
CREATE SCHEMA IF NOT EXISTS AUTHORIZATION pricing;
CREATE SCHEMA IF NOT EXISTS AUTHORIZATION reserving;
CREATE SCHEMA IF NOT EXISTS AUTHORIZATION reporting;
REVOKE mortality, pricing, reserving, reporting FROM CURRENT_USER;

-- So that each can drop and create its own schema, which is how a service is rebuilt from the topics.
GRANT CREATE ON DATABASE cadangan TO mortality, pricing, reserving, reporting;

COMMIT;
