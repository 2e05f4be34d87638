"""What SVG, Ipe and TikZ share: paths, clipping, and telling the drawing from its background."""
