"""Whether a polygon exists: a SAT solver for the answer, and proofs for people."""
