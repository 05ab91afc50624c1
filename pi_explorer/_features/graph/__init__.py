"""The first page: where a graph is drawn or opened, and gets its verdict."""
