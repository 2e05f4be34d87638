"""Every link parameter that a lesson reads. The page tells the reader about any other key."""

PARAMETERS = frozenset(
    """
    algebra ask best corner end family fat first flip found gap graph hunt join k kind larger
    largest left length middle n nested ops order pair parts path pick regular right ring show
    shuffle size solve spare spin stacks start stuck tour tree turn undo walk way wet without
    """.split()  # noqa: SIM905
)
