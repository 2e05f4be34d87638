"""The three hardness reductions, with solutions carried across in both directions."""
