/**
 * Keeps a schema and Kafka in step: events are stored with their cause and sent after it, each under a serial that shows
 * when either store has gone back in time.
 */
package id.cadangan.service.outbox;
