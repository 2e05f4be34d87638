"""Every link parameter that a lesson reads. The page tells the reader about any other key."""

PARAMETERS = frozenset(
    """
    algebra ask best corner end family fat flip gap graph hunt join k kind larger largest left
    length middle n nested ops order parts path pick regular right ring show size solve spin stacks
    start stuck tour tree undo walk way wet without
    """.split()  # noqa: SIM905
)
