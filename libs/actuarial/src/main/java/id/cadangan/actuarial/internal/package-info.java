/**
 * Internal: nothing in or under this package is for users, and any release may change it.
 *
 * <p>The model has three stages, with data going one way: {@code resolve} turns a contract and a basis into numbers by
 * month, {@code flows} turns those into legs, and {@code evaluate} turns legs into values. {@code methods} chooses which
 * legs and which premiums count. This package holds the arithmetic and the cache that they share.
 */
package id.cadangan.actuarial.internal;
