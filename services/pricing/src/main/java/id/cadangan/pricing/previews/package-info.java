/** Showing what events would change, before they are sent. */
package id.cadangan.pricing.previews;
