"""Families of instances: random ones, and the paper's counterexamples."""
