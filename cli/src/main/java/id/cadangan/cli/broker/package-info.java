/** Who may do what on the local Kafka broker: its logins, their rights, and the way in for a client with no login. */
package id.cadangan.cli.broker;
