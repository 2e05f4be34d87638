"""Theorem 1: a circumscribing polygon for Ω(√n) of n disjoint segments (Section 2)."""
