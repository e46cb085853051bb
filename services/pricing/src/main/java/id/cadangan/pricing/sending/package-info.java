/** The routes through which programs and people send policy events. */
package id.cadangan.pricing.sending;
