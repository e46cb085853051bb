/** Finding one policy, changing it, and taking its events back. */
package id.cadangan.cli.policies;
