/**
 * Runs a service's subscribers, preparations and chores. Delivery is at least once; effects happen once, because a
 * consumer's offset and its outgoing events are stored in the same database transaction as its other effects.
 */
package id.cadangan.service.work;
