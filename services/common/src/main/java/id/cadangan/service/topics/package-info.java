/**
 * The broker: its clients, the platform's topics, what is wrong with them, and why Kafka refused something.
 */
package id.cadangan.service.topics;
