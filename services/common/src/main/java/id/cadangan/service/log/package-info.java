/**
 * Records on their way to and from Kafka: publishing, reading a stretch of a topic, and following one into memory.
 */
package id.cadangan.service.log;
