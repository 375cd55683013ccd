"""The Pieces page: the order, the pieces and what each needs."""
