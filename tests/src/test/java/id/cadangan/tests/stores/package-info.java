/** Kafka and PostgreSQL lose or change history, and the platform heals or says so. */
package id.cadangan.tests.stores;
