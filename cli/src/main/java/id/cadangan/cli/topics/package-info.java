/** The commands that show the platform's topics, and accept what one has lost. */
package id.cadangan.cli.topics;
