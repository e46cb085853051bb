/** Taking mistakes back, and what the book and its movements then show. */
package id.cadangan.tests.corrections;
