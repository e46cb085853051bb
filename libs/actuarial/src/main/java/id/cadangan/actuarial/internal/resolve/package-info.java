/**
 * Internal, stage 1: a contract and a basis become plain numbers by policy month, shared by the policies that they fit.
 * Nothing here values a payment or knows a reserve method.
 */
package id.cadangan.actuarial.internal.resolve;
