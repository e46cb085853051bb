/**
 * Internal, stage 3: legs become values, by one backward recursion, and expected cash flows, by one forward pass.
 * Nothing here knows a type of benefit, a product or a policy.
 */
package id.cadangan.actuarial.internal.evaluate;
